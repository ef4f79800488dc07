import {
  COMBOBOX,
  COMBOBOX_LIMIT,
  COMBOBOX_STEPS,
  ENOUGH_RUNS,
  FEW_OPTIONS,
  FIGURES,
  LARGE,
  MANY_OPTIONS,
  NAMETAG,
  PEERS,
  SERIES,
  SMALL,
  VARIANTS,
  withBaselines,
} from './catalogue.mjs';
import { formatRelative, formatValue, growth, number, relative, valueOf } from './figures.mjs';

/** A Markdown table, padded so that it also reads in a terminal. */
export function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return rows
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map(line)
    .join('\n');
}

const verdict = (holds, runs) => `${holds ? 'yes' : '**no**'}${runs < ENOUGH_RUNS ? ' (too few runs)' : ''}`;

function comparison({ form, versions }, apps) {
  const columns = withBaselines(apps);
  function cell(app, figure) {
    const value = formatValue(figure, valueOf(form, app, figure.key));
    if (!app.baseline) return value;
    const beside = formatRelative(figure, relative(form, app, figure));
    return figure.added ? beside : `${beside} (${value})`;
  }
  return table([
    ['Figure', ...columns.map((app) => [app.title, versions[app.npmName]].join(' ').trim())],
    ...FIGURES.map((figure) => [figure.title, ...columns.map((app) => cell(app, figure))]),
  ]);
}

function scaling({ scaling: samples, runs }, series) {
  const pair = (times) => times.map((time) => number(time)).join(' → ');
  const rows = series.flatMap(({ title, app, steps }) =>
    Object.entries(steps).map(([step, action]) => {
      const { baseline, total, own, excess, linear } = growth(samples, app, step);
      return [
        `${title}: ${action}`,
        pair(baseline),
        pair(total),
        pair(own),
        `${number(excess * 100, 0, 'exceptZero')}%`,
        verdict(linear, runs),
      ];
    }),
  );
  return table([
    [`ms at ${SMALL} → ${number(LARGE, 0)}`, 'Hand-written', 'ngx-nametag', 'Own cost', 'Excess', 'Linear'],
    ...rows,
  ]);
}

function combobox({ combobox: samples, runs }) {
  const sizes = [FEW_OPTIONS, MANY_OPTIONS];
  const rows = Object.entries(COMBOBOX_STEPS).map(([step, title]) => {
    const [few, many] = sizes.map((size) => valueOf(samples, COMBOBOX, `${step}@${size}`));
    const holds = many / few <= COMBOBOX_LIMIT.ratio || many < COMBOBOX_LIMIT.milliseconds;
    return [title, `${number(few)} ms`, `${number(many)} ms`, `${number(many / few, 2)}×`, verdict(holds, runs)];
  });
  return table([['Step', ...sizes.map((size) => `${number(size, 0)} options`), 'Ratio', 'Holds'], ...rows]);
}

export const conditions = ({ runs, machine, browser, versions, load }) =>
  `Medians of ${runs} interleaved ${runs === 1 ? 'run' : 'runs'}. Angular ${versions['@angular/core']}, headless Chromium ${browser}, ` +
  `${machine}, at a median load average of ${number(load)}.`;

/** The sections that the results have figures for. One is `complete` if nothing that belongs in it is missing. */
export function sections(results) {
  const measured = (samples) => (app) => app.name in samples && app.baseline.name in samples;
  const section = (name, title, all, has, render) => {
    const present = all.filter(has);
    return present.length
      ? [{ name, title, text: render(results, present), complete: present.length === all.length }]
      : [];
  };
  return [
    ...section('peers', 'Beside the peers', [NAMETAG, ...PEERS], measured(results.form), comparison),
    ...section('variants', 'Theme, Signal Forms and summary', VARIANTS, measured(results.form), comparison),
    ...section('scaling', 'Scaling', SERIES, ({ app }) => measured(results.scaling)(app), scaling),
    ...section('combobox', 'Combobox', [COMBOBOX], ({ name }) => results.combobox?.[name], combobox),
  ];
}
