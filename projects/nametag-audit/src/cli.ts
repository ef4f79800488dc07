#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { version } from '../package.json';
import { Baseline } from './baseline';
import { FORMATS, parseFormat } from './formats';
import { plain } from './formats/text';
import { HELP } from './help';
import { writeText } from './json-file';
import { Report, allFailures, causeOf, count } from './report';
import { Progress, run } from './run';
import { readCommand } from './settings';
import type { Place } from './targets/place';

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

function openBaseline(path: string, mayBeNew: boolean): Baseline {
  const baseline = new Baseline(path);
  if (existsSync(path)) baseline.read();
  else if (!mayBeNew) throw new Error(`The baseline ${path} does not exist. Create it with --update-baseline.`);
  return baseline;
}

function update(baseline: Baseline, report: Report, places: Place[]): void {
  if (report.failures.length) return say(`Left ${baseline.path} as it was, because not every page could be audited.`);
  baseline.update(report.issues, places);
  say(`Wrote ${count(baseline.size, 'finding')} to ${baseline.path}.`);
  if (baseline.unclaimed) {
    say(`Kept ${baseline.unclaimed} of them, marked "notIn", in case they are another folder's. If not, delete them.`);
  }
}

async function main(): Promise<number> {
  const command = readCommand(process.argv.slice(2));
  if (typeof command === 'string') {
    process.stdout.write(command === 'help' ? HELP : `${version}\n`);
    return 0;
  }
  const { settings, updateBaseline } = command;
  const baseline = settings.baseline ? openBaseline(settings.baseline, updateBaseline) : undefined;
  const { report: full, places } = await run(settings, showProgress());
  if (baseline && updateBaseline) update(baseline, full, places);
  const report = baseline?.apply(full, places) ?? full;

  // Standard output comes first, so that a file that cannot be written does not lose the run.
  const outputs = settings.formats.map(parseFormat).sort((a, b) => Number(!!a.file) - Number(!!b.file));
  if (outputs[0].name !== 'text' || !process.stdout.isTTY) {
    report.failures.forEach(({ page, message }) => say(`Could not audit ${page}: ${message}`));
    report.strictFailures.forEach(({ page, message }) => say(`${page}: ${message}`));
  }
  for (const { name, file } of outputs) {
    if (file) writeText(file, FORMATS[name](report));
    else process.stdout.write(FORMATS[name](report));
  }
  return allFailures(report).length ? 2 : report.issues.length ? 1 : 0;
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
main().then((code) => {
  process.exitCode = code;
}, fail);
