import { parseArgs } from 'node:util';
import { COMBOBOX, CONTENDERS, ENOUGH_RUNS, NAMETAG, SERIES, withBaselines } from './catalogue.mjs';
import { FORM_STEPS } from './measure.mjs';

const names = (list) => list.map(({ name }) => name);
const SCALING_STEPS = [...new Set(SERIES.flatMap(({ steps }) => Object.keys(steps)))];

export const USAGE = `Usage: npm run bench -- [options] [name...]

With no name, it measures everything. A name brings its hand-written baseline with it:
  ${names(CONTENDERS).join(' ')}

  --runs N        Interleaved runs to take the median of (default ${ENOUGH_RUNS}).
  --skip-build    Install and build nothing, and use the last builds.
  --scaling       Measure only scaling. The names are then: ${names(SERIES).join(' ')}
  --combobox      Measure only typing in a combobox.
  --profile STEP  Profile one step of the named apps (default ${NAMETAG.name}) instead of measuring:
                  ${FORM_STEPS.join(' ')} heap
                  With --scaling, at the large size: ${SCALING_STEPS.join(' ')} heap
  --write         Rewrite each table of docs/performance.md that was measured in full, and the chart.
  --last          Measure nothing, and report (or --write) the last results.
  --help          Show this text.`;

function oneOf(known, given, kind) {
  if (!known.includes(given)) throw new Error(`Unknown ${kind} "${given}". Choose from: ${known.join(', ')}.`);
  return known.indexOf(given);
}

/** Reads the command line. `form`, `scaling` and `combobox` are the apps of the benchmark's parts. */
export function readOptions(args) {
  const flag = { type: 'boolean', default: false };
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: String(ENOUGH_RUNS) },
      profile: { type: 'string' },
      'skip-build': flag,
      scaling: flag,
      combobox: flag,
      write: flag,
      last: flag,
      help: flag,
    },
  });
  const { profile, scaling, combobox, write, last, help } = values;
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`--runs needs a whole number above 0, not "${values.runs}".`);
  if (profile !== undefined) oneOf([...(scaling ? SCALING_STEPS : FORM_STEPS), 'heap'], profile, 'step');
  if (profile && (write || last))
    throw new Error('--profile makes no figures, so it goes with neither --write nor --last.');
  if (combobox && (scaling || profile || positionals.length))
    throw new Error('--combobox goes with neither --scaling, --profile nor a name.');

  const everything = !(scaling || combobox || profile || positionals.length);
  const named = (all, kind, fallback) =>
    positionals.length ? positionals.map((name) => all[oneOf(names(all), name, kind)]) : fallback;
  const form = scaling || combobox ? [] : named(CONTENDERS, 'contender', profile ? [NAMETAG] : CONTENDERS);
  const series = scaling ? named(SERIES, 'series', SERIES) : everything ? SERIES : [];
  const complete = profile ? (apps) => apps : withBaselines;
  return {
    form: complete(form),
    scaling: complete(series.map(({ app }) => app)),
    combobox: combobox || everything ? [COMBOBOX] : [],
    runs: Number(values.runs),
    skipBuild: values['skip-build'],
    profile,
    write,
    last,
    help,
  };
}
