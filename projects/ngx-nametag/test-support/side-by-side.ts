import { ApplicationRef, Type, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { mount } from './mount';

/** `PARITY_RUNS=500` searches further, and `PARITY_SEED` elsewhere. */
const RUNS = Number(process.env['PARITY_RUNS'] ?? 4);
const SEED = Number(process.env['PARITY_SEED'] ?? 2026);

export type Side = 'ours' | 'native';
export type Step = [name: string, argument?: unknown];

/** A step, with any one of its arguments. */
export function step(name: string, ...choices: unknown[]): fc.Arbitrary<Step> {
  return choices.length ? fc.constantFrom(...choices).map((choice) => [name, choice]) : fc.constant([name]);
}

/** One script's run on one side. Its members are what the side's template reads. */
export interface Run {
  /** Called once the form is on the page. */
  start(form: HTMLFormElement): void;
  take(step: Step): void;
  /** What the app can see. It is asked at once after each step, and again after the render. */
  observe(step: Step | undefined, rendered: boolean): unknown;
}

interface Comparison<Start> {
  imports: Type<unknown>[];
  /** Each is a form, in which `run` is the current run. */
  templates: Record<Side, string>;
  start: fc.Arbitrary<Start>;
  step: fc.Arbitrary<Step>;
  createRun(side: Side, start: Start): Run;
}

/** As `settle`, with one timer fewer: there are thousands of steps. */
async function render() {
  await TestBed.inject(ApplicationRef).whenStable();
  await new Promise((resolve) => setTimeout(resolve));
  await TestBed.inject(ApplicationRef).whenStable();
}

/** Each test has scripts of its own, so that the suite as a whole tries many. */
function seedOfTest() {
  const name = expect.getState().currentTestName!;
  return [...name].reduce((seed, letter) => (seed * 31 + letter.charCodeAt(0)) | 0, SEED);
}

/** Plays random scripts to a control and to its native counterpart, and expects the same after every step. */
export async function expectSameAsNative<Start>(comparison: Comparison<Start>) {
  const runs = { ours: signal<Run[]>([]), native: signal<Run[]>([]) };
  const { root } = await mount(
    `@for (run of ours(); track run) { ${comparison.templates.ours} }
    @for (run of native(); track run) { ${comparison.templates.native} }`,
    { imports: comparison.imports, members: () => runs },
  );

  async function play(side: Side, start: Start, steps: Step[]) {
    const run = TestBed.runInInjectionContext(() => comparison.createRun(side, start));
    runs[side].set([run]);
    try {
      await render();
      run.start(root.querySelector('form')!);
      const seen: unknown[] = [{ step: 'start', rendered: run.observe(undefined, true) }];
      for (const step of steps) {
        run.take(step);
        const atOnce = run.observe(step, false);
        await render();
        seen.push({ step, atOnce, rendered: run.observe(step, true) });
      }
      return seen;
    } finally {
      runs[side].set([]);
      await render();
    }
  }

  const script = fc.array(comparison.step, { maxLength: 24, size: 'max' });
  await fc.assert(
    fc.asyncProperty(comparison.start, script, async (start, steps) => {
      const native = await play('native', start, steps);
      const ours = await play('ours', start, steps);
      ours.forEach((seen, index) => expect(seen).toEqual(native[index]));
    }),
    { seed: seedOfTest(), numRuns: RUNS, includeErrorInReport: true },
  );
}

/** Ours is null where a native input says '' or false, and an app may write either. */
export function plain(value: unknown) {
  return value === '' || value === false ? null : (value ?? null);
}

/** Each control has a kind of its own for a broken limit, and for text that it cannot read. */
export function kindsOf(kinds: string[]) {
  return [...new Set(kinds.map((kind) => (['required', 'taken'].includes(kind) ? kind : 'other')))].sort();
}
