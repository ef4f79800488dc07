import type { Browser } from 'playwright-core';
import { launchBrowser } from './browser';
import { blockWrites } from './guard';
import { Remark, Report, causeOf } from './report';
import type { Served } from './serve';
import type { Settings } from './settings';
import { Place, placesOf } from './targets';
import { Visit, Visitor } from './visitor';

export type Progress = (done: number, total: number, page: string) => void;

async function findPlaces(
  browser: Browser,
  settings: Settings,
  servers: Served[],
  failures: Remark[],
): Promise<Place[]> {
  const context = await browser.newContext({ storageState: settings.storageState });
  const page = await context.newPage();
  for (const selector of settings.exclude) {
    await page
      .evaluate((selector) => void document.querySelector(selector), selector)
      .catch(() => {
        throw new Error(`Cannot exclude "${selector}": it is not a CSS selector.`);
      });
  }
  const places = new Map<string, Place>();
  for (const target of settings.targets) {
    try {
      for (const place of await placesOf(target, context.request, servers)) places.set(place.name, place);
    } catch (error) {
      failures.push({ page: target, message: causeOf(error) });
    }
  }
  await context.close();
  const wanted = Array.from(places.values()).filter(({ name }) => !settings.skip.some((text) => name.includes(text)));
  if (places.size && !wanted.length) throw new Error('--skip leaves no page to audit.');
  return wanted;
}

/** Audits every target. Whatever goes wrong ends up among the report's failures. */
export async function run(settings: Settings, progress: Progress): Promise<{ report: Report; pageKeys: string[] }> {
  const report: Report = { pages: [], issues: [], failures: [], notes: [], accepted: 0 };
  const servers: Served[] = [];
  const visits: Visit[] = [];
  let places: Place[] = [];
  let browser: Browser | undefined;
  try {
    const launched = (browser = await launchBrowser(settings.browser));
    if (settings.submit) await blockWrites(browser, settings.allowOnLoad);
    places = await findPlaces(browser, settings, servers, report.failures);
    const queue = places.entries();
    let done = 0;
    const work = async (): Promise<void> => {
      const visitor = new Visitor(launched, settings);
      for (const [index, place] of queue) {
        visits[index] = await visitor.visit(place);
        progress(++done, places.length, place.name);
      }
      await visitor.close();
    };
    await Promise.all(Array.from({ length: settings.concurrency }, work));
  } catch (error) {
    report.failures.push({ page: settings.targets.join(' '), message: causeOf(error) });
  } finally {
    await browser?.close();
    servers.forEach((server) => server.close());
  }

  visits.forEach(({ issues, notes, failure }, index) => {
    const page = places[index].name;
    report.pages.push(page);
    report.issues.push(...issues);
    report.notes.push(...Array.from(notes, (message) => ({ page, message })));
    if (failure !== undefined) report.failures.push({ page, message: failure });
  });
  return { report, pageKeys: places.map(({ key }) => key) };
}
