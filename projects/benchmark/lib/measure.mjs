/* global document */
import assert from 'node:assert/strict';
import { create, destroy, fixFirst, focusFirst, press, rest, showErrors, untimed } from './actions.mjs';
import { LARGE, SMALL } from './catalogue.mjs';
import { median } from './figures.mjs';

export const FORM_STEPS = ['create-first', 'create', 'create-large', 'errors', 'edit', 'keystroke', 'destroy'];

async function liveKilobytes(tab) {
  await rest(tab);
  // The first collection runs the callbacks that release what the second one frees.
  await tab.cdp.send('HeapProfiler.collectGarbage');
  await tab.cdp.send('HeapProfiler.collectGarbage');
  return (await tab.cdp.send('Runtime.getHeapUsage')).usedSize / 1000;
}

/** Creates the small form four times. The first is cold, and the other three are the step `create`. */
export async function createSmall(tab, app, probe) {
  for (const step of ['create-first', 'create', 'create', 'create']) {
    await create(tab, app, SMALL, probe, step);
    await rest(tab);
    await destroy(tab, untimed);
  }
}

/** Takes a contender through `FORM_STEPS`, and returns the figures that are not times. */
export async function formScenario(tab, app, probe) {
  await createSmall(tab, app, probe);

  const empty = await liveKilobytes(tab);
  await create(tab, app, LARGE, probe, 'create-large');
  const heap = ((await liveKilobytes(tab)) - empty) / LARGE;
  const elements = await tab.page.evaluate(() => document.querySelector('[data-row]').querySelectorAll('*').length + 1);

  await showErrors(tab, app, LARGE, probe);
  await focusFirst(tab);
  await rest(tab);
  await fixFirst(tab, app, LARGE, probe);
  await rest(tab);
  for (const key of 'delaide') await press(tab, key, probe, 'keystroke');
  assert.equal((await tab.call('firstValue')).name, 'adelaide');

  await destroy(tab, probe);
  return { heap, elements };
}

/** Takes an app through its life at both sizes in turn. Steps are named with their size, as in `create@100`. */
export async function scalingScenario(tab, app, probe) {
  async function life(size, probe) {
    const sized = async (step, action) => {
      await rest(tab, 50);
      await probe(`${step}@${size}`, action);
    };
    await create(tab, app, size, sized);
    await showErrors(tab, app, size, sized);
    await focusFirst(tab);
    await fixFirst(tab, app, size, sized);
    await destroy(tab, sized);
  }

  // Without this, the small size would be measured on colder code than the large one, and hide growth.
  await life(LARGE, untimed);
  for (const size of [SMALL, SMALL, LARGE, SMALL, SMALL, LARGE, SMALL, LARGE]) await life(size, probe);
}

/** Runs a scenario, and returns its figures with the median main-thread CPU milliseconds of each step. */
export async function time(tab, app, scenario) {
  await tab.cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function clock() {
    const { metrics } = await tab.cdp.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }

  const times = {};
  const figures = await scenario(tab, app, async (step, action) => {
    const before = await clock();
    await action();
    times[step] ??= [];
    times[step].push((await clock()) - before);
  });
  return { ...figures, ...Object.fromEntries(Object.entries(times).map(([step, list]) => [step, median(list)])) };
}
