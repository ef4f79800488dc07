// Holds each entry point to its size budget, and checks that an app pays only for what it imports.
// Names as arguments (`checkbox`, `src`, `three-controls`) measure those alone.
import { existsSync, readFileSync } from 'node:fs';
import { type EntryPoint, entryPoints, publicEntryPoints } from '../entry-points.mts';
import { report } from '../run.mts';
import { app, appKeeping, benchmarkApp, type Bundle, bundle, publicExports } from './bundle.mts';
import { checkOneLocale } from './locales.mts';

// The aim is 10,000 bytes, and is not met. This keeps the size from growing.
const THREE_CONTROLS = { names: ['checkbox', 'radio', 'custom-input'], gzipBytes: 14_000 };
// Room for the FORM_FIELD token and `transformedValue`, through which a control reports its own errors.
const SIGNAL_FORMS_BYTES = 1200;

const wanted = (name: string): boolean => process.argv.length === 2 || process.argv.includes(name);
const unknown = process.argv
  .slice(2)
  .filter((arg) => arg !== 'three-controls' && !publicEntryPoints.some(({ name }) => name === arg));
if (unknown.length) throw new Error(`No entry point's folder is named ${unknown.join(' or ')}.`);

const baseline = await bundle('by-hand', app('by-hand'));
const problems: string[] = [];

function checkSize(title: string, built: Bundle, budget: number | undefined, base = baseline): void {
  const added = built.gzipBytes - base.gzipBytes;
  console.log(`${title.padEnd(28)} +${String(added).padStart(6)} B gzipped, budget ${budget ?? 'missing'}`);
  if (budget !== undefined && added > budget)
    problems.push(`${title} adds ${added} B, over its budget of ${budget} B.`);
  if (/NT0/.test(built.code)) problems.push(`${title} brings a development message into a production build.`);
}

function budgetOf({ folder }: EntryPoint): number | undefined {
  const path = `${folder}/size-budget.json`;
  const budget = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).gzipBytes : undefined;
  if (typeof budget === 'number') return budget;
  problems.push(`${path} must hold { "gzipBytes": <number> }.`);
  return undefined;
}

const bundlePath = ({ bundle }: EntryPoint): RegExp => new RegExp(`/fesm2022/${bundle}\\.mjs$`);
const hasNtForm = (built: Bundle): boolean => built.code.includes('"ntSubmit"');
const hasAnnouncer = (built: Bundle): boolean => built.code.includes('cdk-live-announcer');

function checkAlone(title: string, built: Bundle, names: string[]): void {
  const own = entryPoints.filter(({ name }) => names.includes(name));
  const allowed = own.flatMap(({ name, mayImport }) => [name, ...mayImport]);
  const others = entryPoints.filter(({ name }) => !allowed.includes(name));
  const found = {
    ...Object.fromEntries(others.map((other) => [other.specifier, built.bytesFrom(bundlePath(other)) > 0])),
    NtForm: hasNtForm(built),
    'the Signal Forms runtime': built.bytesFrom(/@angular\/forms\/fesm2022\/(?!forms\.mjs)/) > SIGNAL_FORMS_BYTES,
    // Other controls announce things of their own.
    LiveAnnouncer: names.every((name) => THREE_CONTROLS.names.includes(name)) && hasAnnouncer(built),
  };
  for (const [what, present] of Object.entries(found)) if (present) problems.push(`${title} brings in ${what}.`);
}

if (wanted('three-controls')) {
  const built = await bundle('three-controls', benchmarkApp('nametag'));
  checkSize('The three-control form', built, THREE_CONTROLS.gzipBytes, await bundle('html', benchmarkApp('html')));
  checkAlone('The three-control form', built, THREE_CONTROLS.names);
}

for (const entry of publicEntryPoints.filter(({ name }) => wanted(name))) {
  const names = (await publicExports(entry)).map(([name]) => name);
  const built = await bundle(entry.name, appKeeping(names, entry));
  checkSize(entry.specifier, built, budgetOf(entry));
  if (entry.isControl) checkAlone(entry.specifier, built, [entry.name]);
  if (entry.name === 'locales') problems.push(...(await checkOneLocale(entry)));

  // The searches above prove nothing unless they find these things where they do belong.
  if (!built.bytesFrom(bundlePath(entry))) problems.push(`This check cannot see ${entry.specifier} in a bundle.`);
  if (entry.name === 'src') {
    const unbuilt = readFileSync(`dist/ngx-nametag/fesm2022/${entry.bundle}.mjs`, 'utf8');
    if (!hasNtForm(built) || !hasAnnouncer(built) || !/NT0/.test(unbuilt)) {
      problems.push('This check no longer recognises NtForm, LiveAnnouncer or a development message.');
    }
  }
}
report(problems);
