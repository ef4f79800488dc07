import type { Browser, Page, Request, Route } from 'playwright-core';
import { guardScript } from './scripts';

const READS = ['GET', 'HEAD', 'OPTIONS'];

/**
 * Stops every writing request of the whole browser for as long as it runs. Unlike a route, this also sees the requests
 * of workers and of closing pages.
 */
export async function blockWrites(browser: Browser, allowedPrefixes: string[]): Promise<void> {
  const session = await browser.newBrowserCDPSession();
  session.on('Fetch.requestPaused', ({ requestId, request }) => {
    const isAllowed =
      READS.includes(request.method) || allowedPrefixes.some((prefix) => request.url.startsWith(prefix));
    const answer = isAllowed
      ? session.send('Fetch.continueRequest', { requestId })
      : session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' });
    // The request's page may have closed meanwhile.
    answer.catch(() => undefined);
  });
  await session.send('Fetch.enable');
}

export function isWrite(request: Request): boolean {
  return !READS.includes(request.method());
}

/** Code that a form may load on demand to show its errors. With no query, its address cannot carry the form. */
function isStaticFile(request: Request): boolean {
  const { search, pathname } = new URL(request.url());
  const isAsset =
    ['script', 'stylesheet', 'font'].includes(request.resourceType()) && /\.(m?js|css|woff2?|[ot]tf)$/.test(pathname);
  return isAsset && !search && !isWrite(request);
}

export interface Armed {
  /** Whether the page has tried to send something. */
  sent: boolean;
  /** Whether it has asked for anything, code included. */
  requested: boolean;
  disarm(): Promise<void>;
}

/** Cuts the page, its frames and its popups off from the network: a form may be sent by GET, too. */
export async function arm(page: Page): Promise<Armed> {
  const context = page.context();
  const known = new Set(context.pages());
  const stop = async (route: Route): Promise<void> => {
    const request = route.request();
    armed.requested = true;
    if (isStaticFile(request)) return route.fallback();
    armed.sent ||= ['document', 'fetch', 'xhr'].includes(request.resourceType());
    // "No content" leaves the page where it is; an aborted navigation would show an error page.
    await (request.isNavigationRequest() ? route.fulfill({ status: 204 }) : route.abort('aborted')).catch(
      () => undefined,
    );
  };
  const inEveryFrame = (script: string): Promise<unknown> =>
    Promise.allSettled(
      page
        .frames()
        .filter((frame) => frame.url())
        .map((frame) => frame.evaluate(script)),
    );
  const armed: Armed = {
    sent: false,
    requested: false,
    async disarm() {
      for (const popup of context.pages()) if (!known.has(popup)) await popup.close();
      await inEveryFrame('window.__nametagGuard?.lift()');
      await page.unroute('**', stop);
      await context.unroute('**', stop);
    },
  };
  await context.route('**', stop);
  // A test's own routes on the page would come before the context's.
  await page.route('**', stop);
  const script = `${guardScript()}; void Object.assign(window.__nametagGuard, { armed: true, left: false })`;
  await page.evaluate(script);
  await inEveryFrame(script);
  return armed;
}
