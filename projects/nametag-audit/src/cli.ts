#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { version } from '../package.json';
import { applyBaseline, readBaseline, updateBaseline } from './baseline';
import { FORMATS, parseFormat } from './formats';
import { plain } from './formats/text';
import { HELP } from './help';
import { writeText } from './json-file';
import { causeOf, count } from './report';
import { Progress, run } from './run';
import { readCommand } from './settings';

function say(message: string): void {
  process.stderr.write(`${plain(message)}\n`);
}

/** Reports to standard error every few seconds, so a short run stays quiet. */
function showProgress(): Progress {
  let last = Date.now();
  return (done, total, page) => {
    if (Date.now() - last < 3000 || done === total) return;
    last = Date.now();
    say(`[${done}/${total}] ${page}`);
  };
}

async function main(): Promise<number> {
  const command = readCommand(process.argv.slice(2));
  if (typeof command === 'string') {
    process.stdout.write(command === 'help' ? HELP : `${version}\n`);
    return 0;
  }
  const { baseline, formats } = command.settings;
  if (baseline && !existsSync(baseline) && !command.updateBaseline) {
    throw new Error(`The baseline ${baseline} does not exist. Create it with --update-baseline.`);
  }
  let entries = baseline && existsSync(baseline) ? readBaseline(baseline) : [];

  const { report: full, pageKeys } = await run(command.settings, showProgress());
  if (baseline && command.updateBaseline && full.failures.length) {
    say(`Left ${baseline} as it was, because not every page could be audited.`);
  } else if (baseline && command.updateBaseline) {
    entries = updateBaseline(baseline, entries, full.issues, pageKeys);
    say(`Wrote ${count(entries.length, 'finding')} to ${baseline}.`);
  }
  const report = applyBaseline(full, entries);

  // Standard output comes first, so that a file that cannot be written does not lose the run.
  const outputs = formats.map(parseFormat).sort((a, b) => Number(!!a.file) - Number(!!b.file));
  if (outputs[0].name !== 'text' || !process.stdout.isTTY) {
    report.failures.forEach(({ page, message }) => say(`Could not audit ${page}: ${message}`));
  }
  for (const { name, file } of outputs) {
    if (file) writeText(file, FORMATS[name](report));
    else process.stdout.write(FORMATS[name](report));
  }
  return report.failures.length ? 2 : report.issues.length ? 1 : 0;
}

function fail(error: unknown): void {
  say(`nametag-audit: ${causeOf(error)}`);
  process.exitCode = 2;
}

// Node's own code for a crash is 1, which here means findings.
process.exitCode = 2;
process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});
main().then((code) => (process.exitCode = code), fail);
