// `npm test` runs the quick steps, and `--all` every step.
// `npm test -- lint unit` runs those alone, with the builds that they need.
import { availableParallelism } from 'node:os';
import { readArguments, refuse } from './arguments.mts';
import { runSteps, summarize } from './run-steps.mts';
import { furtherSteps, quickSteps } from './steps.mts';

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

const results = await runSteps(all, chosen, { withNeeds: !values['no-build'], atOnce: availableParallelism() });

console.log(`\n${summarize(results)}`);
console.log(`${Math.round(process.uptime())} s in all`);
process.exitCode = [...results.values()].every(({ passed }) => passed) ? 0 : 1;
