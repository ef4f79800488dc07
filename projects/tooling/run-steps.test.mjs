import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { runSteps, summarize } from './run-steps.mts';

/** Runs steps that each note their start and their end. */
async function play(context, definitions, chosen, withNeeds = true) {
  context.mock.method(console, 'log', () => undefined);
  const folder = mkdtempSync(join(tmpdir(), 'nametag-steps-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const log = join(folder, 'log');
  const steps = Object.entries(definitions).map(([name, { fails, ...step }]) => {
    const commands = [`echo ${name}>>"${log}"`, `exit ${fails ? 1 : 0}`, `echo ${name}-end>>"${log}"`];
    return [name, { ...step, commands }];
  });
  const results = await runSteps(Object.fromEntries(steps), chosen, { withNeeds, atOnce: 2 });
  return { results: Object.fromEntries(results), events: readFileSync(log, 'utf8').trim().split(/\s+/) };
}

it('runs a build once, before the steps that need it', async (context) => {
  const steps = { build: {}, api: { needs: ['build'] }, size: { needs: ['build'] } };
  const { events } = await play(context, steps, ['api', 'size']);
  assert.deepEqual(events.slice(0, 2), ['build', 'build-end']);
  assert.deepEqual(events.slice(2).sort(), ['api', 'api-end', 'size', 'size-end']);
});

it('reports a failure, and stops only the steps that need that one', async (context) => {
  const steps = { build: { fails: true }, api: { needs: ['build'] }, lint: {} };
  const { results, events } = await play(context, steps, ['api', 'lint']);
  assert.deepEqual([results.build.passed, results.lint.passed], [false, true]);
  assert.deepEqual(results.api, { passed: false, note: 'not run: needs build', output: '' });
  assert.deepEqual(events.sort(), ['build', 'lint', 'lint-end']);
});

it('runs nothing beside a step that runs alone', async (context) => {
  const steps = { unit: { alone: true }, lint: {}, flows: { alone: true, fails: true }, types: {} };
  const { results, events } = await play(context, steps, Object.keys(steps));
  assert.deepEqual(events.slice(4), ['unit', 'unit-end', 'flows']);
  assert.equal(results.flows.passed, false);
});

it('leaves builds out when told to', async (context) => {
  const { events } = await play(context, { build: {}, api: { needs: ['build'] } }, ['api'], false);
  assert.deepEqual(events, ['api', 'api-end']);
});

it('repeats the end of what a failed step printed, just before the results', async (context) => {
  context.mock.method(console, 'log', () => undefined);
  const steps = { unit: { commands: ['seq 200; exit 1'] }, lint: { commands: ['echo all is well'] } };
  const summary = summarize(await runSteps(steps, ['unit', 'lint'], { withNeeds: true, atOnce: 1 }));
  assert.match(summary, /^── unit failed\n122\n[^]*\n200\nFailed: seq.*\n\n✘ unit .*\n✓ lint .*$/);
});
