import { setTimeout as pause } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';
import { isWrite } from './guard';
import { causeOf } from './report';
import { injectRules } from './scripts';
import { waitForStory } from './storybook';
import type { Place } from './targets';

/** How long a page may go on fetching and changing, and how long it may stay blank, in ms. */
const SETTLE_LIMIT = 5000;
const BLANK_LIMIT = 10_000;

function watch(page: Page): { pending: Set<Request>; crashes: string[]; lost: Request[] } {
  // The tab's previous page had listeners of its own.
  for (const event of ['request', 'requestfinished', 'requestfailed', 'response', 'pageerror'])
    page.removeAllListeners(event);
  const seen = { pending: new Set<Request>(), crashes: [] as string[], lost: [] as Request[] };
  const matters = (request: Request): boolean =>
    ['script', 'stylesheet', 'fetch', 'xhr'].includes(request.resourceType());
  page.on('request', (request) => matters(request) && seen.pending.add(request));
  page.on('requestfinished', (request) => seen.pending.delete(request));
  page.on('requestfailed', (request) => seen.pending.delete(request) && seen.lost.push(request));
  page.on(
    'response',
    (response) => response.status() >= 400 && matters(response.request()) && seen.lost.push(response.request()),
  );
  page.on('pageerror', (error) => seen.crashes.push(causeOf(error)));
  return seen;
}

/** Opens a page and waits until it is ready to be judged. Throws, with the cause, if it never is. */
export async function load(page: Page, place: Place, timeout: number, note: (message: string) => void): Promise<void> {
  const blankUntil = Date.now() + Math.min(BLANK_LIMIT, timeout * 500);
  const { pending, crashes, lost } = watch(page);
  const response = await page.goto(place.url).catch((error: unknown) => {
    throw new Error(`Could not open the page: ${causeOf(error).replace(/ at http\S+$/, '')}`);
  });
  if (response && response.status() >= 400)
    throw new Error(`The server answered ${response.status()} ${response.statusText()}`.trim() + '.');
  const type = await page.evaluate(() => document.contentType).catch(() => 'html');
  if (!type.includes('html')) throw new Error(`The address gives ${type}, not a web page.`);
  if (place.story) await waitForStory(page);

  const settleUntil = Date.now() + SETTLE_LIMIT;
  for (let isReady = false; !isReady;) {
    try {
      await injectRules(page);
      const isStatic = await page.evaluate(() => !document.scripts.length);
      await page.evaluate((calm) => window.__nametagAudit.settle(calm, 2000), isStatic ? 0 : place.story ? 50 : 300);
      const isBlank = await page.evaluate(() => window.__nametagAudit.isBlank());
      const isWaiting = pending.size > 0 && Date.now() < settleUntil;
      if (isBlank && !isWaiting && (isStatic || crashes.length || Date.now() > blankUntil)) {
        const cause = crashes[0] ?? (lost[0] && `${lost[0].method()} ${new URL(lost[0].url()).pathname} failed`);
        throw new Error(`The ${place.story ? 'story' : 'page'} is blank${cause ? `: ${cause}` : '.'}`);
      }
      isReady = !isBlank && !isWaiting;
      if (!isReady) await pause(50);
    } catch (error) {
      // A script sent the browser on to another page.
      if (!/context was destroyed|undefined \(reading '(settle|isBlank)'/.test(causeOf(error))) throw error;
      await page.waitForLoadState();
    }
  }

  if (page.url().startsWith('chrome-error:'))
    throw new Error('The page went on to an address that could not be opened.');
  if (place.story && crashes.length) throw new Error(`The story is broken: ${crashes[0]}`);
  const [asked, reached] = [place.url, page.url()].map((url) => new URL(url).pathname.replace(/\/$/, ''));
  const isSignIn = (url: string): boolean => /log-?[io]n|sign[-_]?in|\b(o?auth\w*|sso|sessions?)\b/i.test(url);
  if (asked !== reached && place.isRemote && !isSignIn(asked) && isSignIn(reached)) {
    throw new Error(`Was sent on to the sign-in page ${reached}. Give --storage-state, or renew it.`);
  }
  if (asked !== reached) note(`Audited ${reached || '/'}, where this address leads.`);
  if (crashes.length) note(`A script failed: ${crashes[0]}`);
  for (const request of lost.filter((each) => isWrite(each) || each.resourceType() !== 'fetch').slice(0, 3)) {
    const hint = isWrite(request) ? ' With --submit, it needs --allow-on-load.' : '';
    note(`${request.method()} ${new URL(request.url()).pathname} failed while the page loaded.${hint}`);
  }
}
