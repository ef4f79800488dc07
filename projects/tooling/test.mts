// `npm test` runs the steps in order. `npm test -- lint unit` runs those alone, with the builds that they need.
import { parseArgs } from 'node:util';
import { type Step, steps } from './steps.mts';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { firefox: { type: 'boolean' }, 'no-build': { type: 'boolean' } },
});
const all = steps({ firefox: !!values.firefox });

const unknown = positionals.filter((name) => !Object.hasOwn(all, name));
if (unknown.length) {
  console.error(`No step is named ${unknown.join(' or ')}. The steps are: ${Object.keys(all).join(', ')}.`);
  process.exit(2);
}

const results = new Map<string, { passed: boolean; note: string }>();

/** Runs a step once, after what it needs. A failure stops only the steps that need this one. */
async function attempt(name: string, { needs = [], action }: Step): Promise<void> {
  if (results.has(name)) return;
  for (const need of values['no-build'] ? [] : needs) {
    await attempt(need, all[need]);
    if (!results.get(need)?.passed) return void results.set(name, { passed: false, note: `not run: needs ${need}` });
  }
  console.log(`\n── ${name}`);
  const start = Date.now();
  let passed = true;
  try {
    await action();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    passed = false;
  }
  results.set(name, { passed, note: `${Math.round((Date.now() - start) / 1000)} s` });
}

for (const name of positionals.length ? positionals : Object.keys(all).filter((name) => !all[name].onRequest)) {
  await attempt(name, all[name]);
}

console.log();
for (const [name, { passed, note }] of results) console.log(`${passed ? '✓' : '✘'} ${name.padEnd(16)} ${note}`);
process.exitCode = [...results.values()].every(({ passed }) => passed) ? 0 : 1;
