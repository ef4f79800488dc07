import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeDocs } from './docs.mjs';
import { USAGE, readOptions } from './options.mjs';
import { OUTPUT } from './paths.mjs';
import { conditions, sections } from './report.mjs';
import { Session } from './session.mjs';

const RESULTS = join(OUTPUT, 'results.json');

async function report(results, { write }) {
  for (const { title, text } of sections(results)) console.log(`\n## ${title}\n\n${text}`);
  console.log(`\n${conditions(results)}`);
  if (write) await writeDocs(results);
}

function lastResults() {
  if (!existsSync(RESULTS)) throw new Error('There are no results yet. Run without --last.');
  return JSON.parse(readFileSync(RESULTS, 'utf8'));
}

export async function main(args) {
  const options = readOptions(args);
  if (options.help) return console.log(USAGE);
  if (options.last) return report(lastResults(), options);

  const session = new Session(options);
  try {
    await session.open();
    if (options.profile) return await session.profile();
    const results = await session.measure();
    mkdirSync(OUTPUT, { recursive: true });
    writeFileSync(RESULTS, JSON.stringify(results, null, 2));
    await report(results, options);
  } finally {
    await session.close();
    for (const [name, doing] of session.failures) console.error(`${name} failed ${doing}: see above.`);
    if (session.failures.size) process.exitCode = 1;
  }
}
