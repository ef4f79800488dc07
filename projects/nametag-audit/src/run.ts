import type { Browser } from 'playwright-core';
import { launchBrowser } from './browser';
import { blockWrites } from './guard/guard';
import { Remark, Report, causeOf } from './report';
import type { Served } from './serve';
import { Settings, isGuarded } from './settings';
import { Crawl } from './targets/crawl';
import type { Place } from './targets/place';
import { locationOf, placesOf } from './targets/targets';
import type { Visit } from './visit';
import { Visitor } from './visitor';

export type Progress = (done: number, total: number, page: string) => void;

function isWanted({ name }: Place, { skip }: Settings): boolean {
  return !skip.some((text) => name.includes(text));
}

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
      for (const place of await placesOf(target, { page, routes: settings.routes, servers })) {
        if (place.steps && places.has(place.name)) throw new Error(`${place.name} is there twice. Give each a "name".`);
        places.set(place.name, place);
      }
    } catch (error) {
      failures.push({ page: locationOf(target), message: causeOf(error) });
    }
  }
  await context.close();
  const all = Array.from(places.values());
  if (settings.routes.length && !failures.length && !all.some(({ isRoute }) => isRoute)) {
    throw new Error("--route needs an app's folder or URL among the targets.");
  }
  const wanted = all.filter((place) => isWanted(place, settings));
  if (all.length && !wanted.length) throw new Error('--skip leaves no page to audit.');
  return wanted;
}

/** Visits the places, then those that they link to, and so on. The order does not depend on which visit ends first. */
async function visitAll(browser: Browser, first: Place[], settings: Settings, progress: Progress): Promise<Visit[]> {
  const visitors = Array.from({ length: settings.concurrency }, () => new Visitor(browser, settings));
  const crawl = new Crawl(settings.crawlLimit, (place) => isWanted(place, settings));
  const visits: Visit[] = [];
  let done = 0;
  let places = first;
  while (places.length) {
    const round: Visit[] = [];
    const queue = places.entries();
    const total = visits.length + places.length;
    const work = async (visitor: Visitor): Promise<void> => {
      for (const [index, place] of queue) {
        round[index] = await visitor.visit(place);
        done++;
        progress(done, total, place.name);
      }
    };
    await Promise.all(visitors.map(work));
    visits.push(...round);
    places = crawl.next(round);
  }
  await Promise.all(visitors.map((visitor) => visitor.close()));
  return visits;
}

function reportOf(visits: Visit[], failures: Remark[], { strict, allowUntested }: Settings): Report {
  const report: Report = { pages: [], issues: [], failures, notes: [], coverage: [], strictFailures: [], accepted: 0 };
  for (const { place, tally, issues, failure, isAudited } of visits) {
    const page = place.name;
    const coverage = tally.coverage();
    report.pages.push(page);
    report.issues.push(...issues);
    report.notes.push(...tally.notes().map((message) => ({ page, message })));
    report.coverage.push({ page, audited: isAudited, ...coverage });
    if (failure !== undefined) report.failures.push({ page, message: failure });
    const forbidden = coverage.untested.filter(({ reason }) => strict && !allowUntested.includes(reason));
    report.strictFailures.push(
      ...forbidden.map(({ reason, message }) => ({ page, message: `Not tested (${reason}): ${message}` })),
    );
  }
  return report;
}

/** Audits every target. Whatever goes wrong ends up among the report's failures. */
export async function run(settings: Settings, progress: Progress): Promise<{ report: Report; places: Place[] }> {
  const failures: Remark[] = [];
  const servers: Served[] = [];
  let visits: Visit[] = [];
  let browser: Browser | undefined;
  try {
    browser = await launchBrowser(settings.browser);
    const { allowOnLoad, allowSubmit } = settings;
    if (isGuarded(settings)) await blockWrites(browser, allowSubmit ? [...allowOnLoad, allowSubmit] : allowOnLoad);
    visits = await visitAll(browser, await findPlaces(browser, settings, servers, failures), settings, progress);
  } catch (error) {
    failures.push({ page: settings.targets.map(locationOf).join(' '), message: causeOf(error) });
  } finally {
    await browser?.close();
    servers.forEach((server) => server.close());
  }
  return { report: reportOf(visits, failures, settings), places: visits.map(({ place }) => place) };
}
