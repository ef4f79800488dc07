import type { Page } from '@playwright/test';

/** An unminified bundle names each source file in a comment above its code. */
const FILE_COMMENT = /^\/\/ (\S+\.m?[jt]s)$/gm;
const LIBRARY = 'projects/ngx-nametag/';

/** How often each function of the library was called, by file and name. */
export type Calls = Record<string, number>;

/**
 * Starts Chromium's exact count of calls, which does not depend on the machine's load. Call it before the page loads.
 * Resolves to a function that tells the calls into the library during an action and the renders that follow it.
 */
export async function countLibraryCalls(page: Page): Promise<(action: () => Promise<unknown>) => Promise<Calls>> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.startPreciseCoverage', { callCount: true });
  const bundles = new Map<string, RegExpExecArray[]>();

  async function filesIn(url: string): Promise<RegExpExecArray[]> {
    if (!bundles.has(url)) {
      const source = await (await page.request.get(url)).text();
      bundles.set(url, [...source.matchAll(FILE_COMMENT)]);
    }
    return bundles.get(url)!;
  }

  async function takeCalls(): Promise<Calls> {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50))));
    const { result } = await devtools.send('Profiler.takePreciseCoverage');
    const calls: Calls = {};
    for (const { url, functions } of result.filter(({ url }) => url.endsWith('.js'))) {
      const files = await filesIn(url);
      for (const { functionName, ranges } of functions) {
        const [{ startOffset, count }] = ranges;
        const file = files.findLast(({ index }) => index < startOffset)?.[1];
        if (!count || !file?.startsWith(LIBRARY)) continue;
        const key = `${file.slice(LIBRARY.length)} ${functionName}`;
        calls[key] = (calls[key] ?? 0) + count;
      }
    }
    return calls;
  }

  /** Takes calls until there are no more. */
  async function drain(): Promise<Calls> {
    const all: Calls = {};
    for (let calls = await takeCalls(); Object.keys(calls).length; calls = await takeCalls()) {
      for (const [key, count] of Object.entries(calls)) all[key] = (all[key] ?? 0) + count;
    }
    return all;
  }

  return async (action) => {
    await drain();
    await action();
    return drain();
  };
}
