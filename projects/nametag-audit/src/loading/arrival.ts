import type { Page } from 'playwright-core';
import type { Tally } from '../tally';
import type { Place } from '../targets/place';

const SIGN_IN = /log-?[io]n|sign[-_]?in|\b(o?auth\w*|sso|sessions?)\b/i;

/** The path, with the part after `#` if a router keeps its route there. */
function routeOf({ pathname, hash }: URL): string {
  const route = /^#!?\//.test(hash) ? hash.split('?')[0] : '';
  return (pathname + route).replace(/(\/index\.html|#!?\/|\/)$/, '').replace(/\/$/, '');
}

function lastWord(route: string): string {
  return route.replace(/^.*\/|\.html?$/g, '');
}

/** Judges where the address has led. Throws if that is a sign-in page, so that an expired session does not pass. */
export async function checkArrival(page: Page, place: Place, tally: Tally): Promise<void> {
  const from = new URL(place.url);
  const to = new URL(page.url());
  const asked = routeOf(from);
  const reached = routeOf(to);
  if (asked === reached && from.host === to.host) return;

  const where = (from.host === to.host ? '' : to.origin) + (reached || '/');
  // As from /konto to /de/konto, or to another host name of one site.
  const isSamePage = lastWord(asked) === lastWord(reached);
  const isSameSite = from.host.replace(/^www\./, '') === to.host.replace(/^www\./, '');
  const mayBeSignIn = !SIGN_IN.test(asked) && !(isSamePage && (isSameSite || asked !== ''));
  const isSignIn =
    mayBeSignIn &&
    ((place.isRemote && SIGN_IN.test(reached)) || (await page.evaluate(() => window.__nametagAudit.asksForPassword())));
  // Nobody asked for a folder's front page in particular, and its other pages may well be open.
  if (isSignIn && !place.isFrontPage) {
    throw new Error(`Was sent on to the sign-in page ${where}. Give --storage-state, or renew it.`);
  }
  const message = `Audited ${where}, where this address leads.`;
  const isUsual = isSamePage || place.isFrontPage || asked === '' || reached.startsWith(`${asked}/`);
  if (isUsual && !isSignIn) tally.note(message);
  else tally.miss('redirected', message);
}
