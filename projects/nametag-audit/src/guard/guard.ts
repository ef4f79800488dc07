import type { Browser, Page, Route } from 'playwright-core';
import { guardScript, inEveryFrame } from '../scripts';
import { Delivery } from './delivery';
import type { Gate } from './gate';
import { READS, canSubmit, isStaticFile, isWrite } from './requests';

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

export interface Armed {
  /** Whether the page has tried to send something. */
  sent: boolean;
  /** Whether it has asked for anything, code included. */
  requested: boolean;
  /** What went through the gate. */
  delivery: Delivery;
  /** Opens the gate, if there is one, for the submit itself. */
  open(): Promise<void>;
  disarm(): Promise<void>;
}

/** Cuts the page, its frames and its popups off from the network: a form may be sent by GET, too. */
export async function arm(page: Page, gate?: Gate): Promise<Armed> {
  const context = page.context();
  const known = new Set(context.pages());
  const delivery = new Delivery(page);
  const stop = async (route: Route): Promise<void> => {
    const request = route.request();
    armed.requested = true;
    if (isStaticFile(request)) return route.fallback();
    const isDelivered = canSubmit(request) && !!gate?.admits(request.url());
    const isForNewPage = delivery.hasNewPage && !isWrite(request) && !request.isNavigationRequest();
    if (isDelivered && !isForNewPage) delivery.add(request);
    if (isDelivered || isForNewPage) return route.continue().catch(() => undefined);
    armed.sent ||= canSubmit(request);
    // "No content" leaves the page where it is; an aborted navigation would show an error page.
    await (request.isNavigationRequest() ? route.fulfill({ status: 204 }) : route.abort('aborted')).catch(
      () => undefined,
    );
  };
  const armed: Armed = {
    sent: false,
    requested: false,
    delivery,
    open: async () => gate?.open(page),
    async disarm() {
      for (const popup of context.pages()) if (!known.has(popup)) await popup.close();
      await inEveryFrame(page, 'window.__nametagGuard?.lift()');
      await page.unroute('**', stop);
      await context.unroute('**', stop);
    },
  };
  await context.route('**', stop);
  // A test's own routes on the page would come before the context's.
  await page.route('**', stop);
  const script = `${guardScript()}; void Object.assign(window.__nametagGuard, { armed: true, left: false, asked: false })`;
  await page.evaluate(script);
  await inEveryFrame(page, script);
  return armed;
}
