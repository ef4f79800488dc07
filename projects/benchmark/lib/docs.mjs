import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { chart } from './chart.mjs';
import { WORKSPACE } from './paths.mjs';
import { conditions, sections } from './report.mjs';

const PAGE = join(WORKSPACE, 'docs/performance.md');
const CHART = join(WORKSPACE, 'docs/images/performance.svg');
/** The other sections are only printed. */
const ON_PAGE = ['peers', 'combobox'];
const PICTURE =
  '![Bar chart of size, time and memory for each library. The table below has the figures.](images/performance.svg)';

function replaceSection(page, name, text) {
  const [opening, closing] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [from, to] = [page.indexOf(opening), page.indexOf(closing)];
  if (from < 0 || to < from) throw new Error(`docs/performance.md needs the markers ${opening} and ${closing}.`);
  return [page.slice(0, from) + opening, text, page.slice(to)].join('\n\n');
}

/** Rewrites each section that was measured in full, with the conditions that it was measured in. */
export async function writeDocs(results) {
  const complete = sections(results).filter((section) => section.complete && ON_PAGE.includes(section.name));
  if (!complete.length) throw new Error('--write changed nothing, because no table was measured in full.');

  let page = readFileSync(PAGE, 'utf8');
  for (const { name, text } of complete) {
    const picture = name === 'peers' ? [PICTURE] : [];
    page = replaceSection(page, name, [...picture, text, conditions(results)].join('\n\n'));
  }
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));

  if (complete.some(({ name }) => name === 'peers')) {
    mkdirSync(dirname(CHART), { recursive: true });
    writeFileSync(CHART, chart(results.form));
  }
  console.error(`Rewrote in docs/performance.md: ${complete.map(({ name }) => name).join(', ')}`);
}
