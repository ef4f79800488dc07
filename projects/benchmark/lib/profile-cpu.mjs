import { readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename, join } from 'node:path';
import { number } from './figures.mjs';
import { table } from './report.mjs';

const TOP = 30;
/** Trace events, by the phase that they count as. An event that is not listed counts as the one around it. */
const PHASES = {
  script: [
    'FunctionCall',
    'EvaluateScript',
    'RunMicrotasks',
    'EventDispatch',
    'TimerFire',
    'FireAnimationFrame',
    'v8.callFunction',
  ],
  'garbage collection': ['MinorGC', 'MajorGC'],
  style: ['UpdateLayoutTree'],
  layout: ['Layout'],
  paint: ['PrePaint', 'Paint', 'Layerize', 'Commit'],
  other: ['RunTask'],
};
const phaseOf = ({ name }) => Object.keys(PHASES).find((phase) => PHASES[phase].includes(name));
const add = (totals, key, amount) => totals.set(key, (totals.get(key) ?? 0) + amount);

/** `totals` are microseconds over all `repeats` of the step. */
function ranking(heading, totals, repeats) {
  const sum = [...totals.values()].reduce((a, b) => a + b, 0);
  const rows = [...totals].sort(([, a], [, b]) => b - a).slice(0, TOP);
  const row = ([name, time]) => [name, number(time / 1000 / repeats, 2), `${number((time / sum) * 100)}%`];
  return table([[heading, 'ms', 'Share'], ...[...rows, ['all', sum]].map(row)]);
}

function addPhases(totals, events) {
  const mark = events.find(({ name }) => name === 'TimeStamp');
  const spans = events
    .filter((event) => event.pid === mark.pid && event.tid === mark.tid && event.ts >= mark.ts)
    .filter((event) => event.tdur !== undefined && phaseOf(event))
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  const open = [];
  for (const span of spans) {
    while (open.length && open.at(-1).ts + open.at(-1).dur <= span.ts) open.pop();
    add(totals, phaseOf(span), span.tdur);
    if (open.length) add(totals, phaseOf(open.at(-1)), -span.tdur);
    open.push(span);
  }
}

/** Traces each repeat of `step`, and tabulates main-thread CPU time by phase. */
export async function profilePhases(tab, app, scenario, step) {
  const browser = tab.page.context().browser();
  const categories = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];
  const totals = new Map();
  let repeats = 0;
  await scenario(tab, app, async (name, action) => {
    if (name !== step) return action();
    await browser.startTracing(tab.page, { categories });
    // Marks the page's thread, and the point from which tracing's own start-up is over.
    await tab.page.evaluate(() => console.timeStamp('step'));
    await action();
    addPhases(totals, JSON.parse(await browser.stopTracing()).traceEvents);
    repeats++;
  });
  return ranking('Phase, CPU time', totals, repeats);
}

function locator(folder) {
  const maps = {};
  return ({ url, lineNumber, columnNumber }) => {
    if (!url.endsWith('.js')) return { owner: 'browser' };
    maps[url] ??= new SourceMap(JSON.parse(readFileSync(join(folder, 'browser', `${basename(url)}.map`), 'utf8')));
    const { originalSource, originalLine } = maps[url].findEntry(lineNumber, columnNumber);
    if (!originalSource) return { owner: 'compiler helpers' };
    const owner = originalSource.match(/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? 'app';
    return { owner, line: `${basename(originalSource)}:${originalLine + 1}` };
  };
}

/** Samples each repeat of `step`, writes the last one to `file`, and tabulates self time. */
export async function profileFunctions(tab, app, scenario, step, { folder, file }) {
  const profiles = [];
  await tab.cdp.send('Profiler.enable');
  await tab.cdp.send('Profiler.setSamplingInterval', { interval: 200 });
  await scenario(tab, app, async (name, action) => {
    if (name !== step) return action();
    await tab.cdp.send('Profiler.start');
    await action();
    profiles.push((await tab.cdp.send('Profiler.stop')).profile);
  });
  writeFileSync(file, JSON.stringify(profiles.at(-1)));

  const locate = locator(folder);
  const [functions, packages] = [new Map(), new Map()];
  for (const { nodes, samples, timeDeltas } of profiles) {
    const selfTimes = new Map();
    // A sample lasts until the next one.
    samples.forEach((id, index) => add(selfTimes, id, timeDeltas[index + 1] ?? 0));
    for (const { id, callFrame } of nodes) {
      if (!selfTimes.has(id) || ['(idle)', '(program)'].includes(callFrame.functionName)) continue;
      const { owner, line = '' } = locate(callFrame);
      add(packages, owner, selfTimes.get(id));
      add(functions, `${callFrame.functionName || '(anonymous)'} ${line}`, selfTimes.get(id));
    }
  }
  const repeats = profiles.length;
  return [ranking('Package, self time', packages, repeats), ranking('Function, self time', functions, repeats)].join(
    '\n\n',
  );
}
