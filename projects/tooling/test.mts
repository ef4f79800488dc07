// `npm test` runs the quick steps in order, and `--all` every step.
// `npm test -- lint unit` runs those alone, with the builds that they need.
import { readArguments, refuse } from './arguments.mts';
import { furtherSteps, quickSteps, type Step } from './steps.mts';

const { positionals, values } = readArguments({
  all: { type: 'boolean' },
  firefox: { type: 'boolean' },
  'no-build': { type: 'boolean' },
});
const all = { ...quickSteps, ...furtherSteps };

const unknown = positionals.filter((name) => !Object.hasOwn(all, name));
if (unknown.length) refuse(`No step is named ${unknown.join(' or ')}. The steps are: ${Object.keys(all).join(', ')}.`);

const chosen = positionals.length ? positionals : Object.keys(values.all ? all : quickSteps);
if (values.firefox) chosen.push('firefox');

const results = new Map<string, { passed: boolean; note: string }>();

/** Runs a step once, after what it needs. A failure stops only the steps that need this one. */
function attempt(name: string, { needs = [], action }: Step): void {
  if (results.has(name)) return;
  for (const need of values['no-build'] ? [] : needs) {
    attempt(need, all[need]);
    if (!results.get(need)?.passed) return void results.set(name, { passed: false, note: `not run: needs ${need}` });
  }
  console.log(`\n── ${name}`);
  const start = Date.now();
  let passed = true;
  try {
    action();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    passed = false;
  }
  results.set(name, { passed, note: `${Math.round((Date.now() - start) / 1000)} s` });
}

for (const name of chosen) attempt(name, all[name]);

console.log();
for (const [name, { passed, note }] of results) console.log(`${passed ? '✓' : '✘'} ${name.padEnd(16)} ${note}`);
process.exitCode = [...results.values()].every(({ passed }) => passed) ? 0 : 1;
