import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { Rendering } from '../page/rendering';
import { injectRules, isPageReplaced } from '../scripts';
import type { Tally } from '../tally';
import type { Traffic } from './traffic';

// How long each of these states is waited out, in ms.
const FETCH_LIMIT = 5000;
const BLANK_LIMIT = 10_000;
const EMPTY_OUTLET_LIMIT = 3000;
const STORY_BUSY_LIMIT = 2000;

export interface Wait {
  traffic: Traffic;
  tally: Tally;
  isStory: boolean;
  /** When the time that is allowed began, in ms, and its length in seconds. */
  start: number;
  timeout: number;
}

type Look = Rendering & { hasStartingWorker: boolean };

async function look(page: Page, isStory: boolean): Promise<Look> {
  for (;;) {
    try {
      await injectRules(page);
      return await page.evaluate(
        async (calm) => {
          await window.__nametagAudit.settle(document.scripts.length ? calm : 0, 2000);
          return { ...window.__nametagAudit.rendering(), hasStartingWorker: !!window.__nametagGuard?.startingWorkers };
        },
        isStory ? 50 : 300,
      );
    } catch (error) {
      // A script sent the browser on to another page.
      if (!isPageReplaced(error)) throw error;
      await page.waitForLoadState();
    }
  }
}

/** Whether the part of the page that an app would fill has next to nothing in it. */
function lacksContent({ isShell, hasEmptyOutlet, hasFields }: Look): boolean {
  return isShell || (hasEmptyOutlet && !hasFields);
}

/** How long, from the start, a page in this state is given to draw itself. */
function patience(state: Look, { traffic, isStory, timeout }: Wait): number {
  const blankLimit = Math.min(BLANK_LIMIT, timeout * 500);
  if (state.isStatic || traffic.hasNoRoute) return 0;
  if (state.isBlank && traffic.crashes.length) return 0;
  if (state.busySign && !isStory) {
    if (traffic.lostScript()) return 0;
    // The rest of the time is for saying so, rather than only that it ran out.
    return state.isShell ? timeout * 800 : blankLimit;
  }
  if (state.isBlank) return blankLimit;
  if (isStory || traffic.lostScript()) return 0;
  if (lacksContent(state) && traffic.pending.size) return blankLimit;
  // A route's guard or resolver may take a while, with nothing to show for it.
  return state.isShell && state.hasEmptyOutlet ? Math.min(EMPTY_OUTLET_LIMIT, blankLimit) : 0;
}

/** Why what the page shows is not the page, if it is not. */
function faultOf(state: Look, { traffic, isStory }: Wait): string | undefined {
  const cause = traffic.cause();
  const isBroken = !!traffic.lostScript() || traffic.crashes.length > 0;
  if (isStory) return state.isBlank && isBroken ? `The story is blank: ${cause}` : undefined;
  if (state.isBlank) return `The page is blank${cause ? `: ${cause}` : '.'}`;
  const isUndrawn = state.isShell || state.isUnstarted;
  if (isBroken && (isUndrawn || lacksContent(state))) return `The app did not render: ${cause}`;
  // Another origin's script is more often an advert than the app, so it takes more to blame it.
  if (state.isShell && state.hasEmptyOutlet && traffic.hasLostAnyScript()) return `The app did not render: ${cause}`;
  if (state.busySign && isUndrawn) return `The app did not render: ${state.busySign}${cause ? `, and ${cause}` : '.'}`;
  return undefined;
}

/** Waits until the page has drawn itself. Throws, with the cause, if it never does. */
export async function waitUntilReady(page: Page, wait: Wait): Promise<Rendering> {
  const { traffic, tally, isStory, start } = wait;
  const loaded = Date.now();
  for (;;) {
    const state = await look(page, isStory);
    const sinceLoad = Date.now() - loaded;
    const isFetching = (traffic.pending.size > 0 || state.hasStartingWorker) && sinceLoad < FETCH_LIMIT;
    // A story may be there to show what loading looks like.
    const isStoryBusy = isStory && !!state.busySign && !state.hasFields && sinceLoad < STORY_BUSY_LIMIT;
    if (isFetching || isStoryBusy || Date.now() - start < patience(state, wait)) {
      await pause(50);
      continue;
    }
    const fault = traffic.hasNoRoute && !isStory ? undefined : faultOf(state, wait);
    if (fault) throw new Error(fault + (await heldHint(page)));
    const busySign = state.busySign ?? (lacksContent(state) ? traffic.awaited() : undefined);
    if (busySign && !isStory) tally.miss('busy', `The page was audited while still busy: ${busySign}.`);
    return state;
  }
}

async function heldHint(page: Page): Promise<string> {
  const held = await page.evaluate(() => window.__nametagAudit.held());
  return held.length ? ` The guard held back its ${held.join(' and ')}: audit it without --submit.` : '';
}
