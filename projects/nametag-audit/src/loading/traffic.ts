import type { Page, Request } from 'playwright-core';
import { isWrite } from '../guard/requests';
import { causeOf } from '../report';
import type { Tally } from '../tally';

const MOST_REQUESTS_LISTED = 5;
/** Angular's error for an address that matches no route. */
const NO_ROUTE = /\bNG04002\b/;

function matters(request: Request): boolean {
  return ['script', 'stylesheet', 'fetch', 'xhr'].includes(request.resourceType());
}

function describe(request: Request, fate = 'failed'): string {
  return `${request.method()} ${new URL(request.url()).pathname} ${fate}`;
}

/** What a loading page is waiting for, and what has gone wrong for it. */
export class Traffic {
  readonly pending = new Set<Request>();
  readonly crashes: string[] = [];
  hasNoRoute = false;
  private readonly lost = new Set<Request>();

  constructor(private readonly page: Page) {
    // The tab's previous page had listeners of its own.
    for (const event of ['request', 'requestfinished', 'requestfailed', 'response', 'pageerror', 'console'])
      page.removeAllListeners(event);
    page.on('request', (request) => matters(request) && this.pending.add(request));
    page.on('requestfinished', (request) => this.pending.delete(request));
    page.on('requestfailed', (request) => {
      // An app may cancel a read that it no longer needs.
      const isCancelled = !isWrite(request) && request.failure()?.errorText === 'net::ERR_ABORTED';
      if (this.pending.delete(request) && !isCancelled) this.lost.add(request);
    });
    page.on('response', (response) => {
      if (response.status() < 400 || !matters(response.request())) return;
      this.lost.add(response.request());
      this.pending.delete(response.request());
    });
    page.on('pageerror', (error) => {
      this.crashes.push(causeOf(error));
      this.hasNoRoute ||= NO_ROUTE.test(error.message);
    });
    page.on('console', (message) => {
      this.hasNoRoute ||= message.type() === 'error' && NO_ROUTE.test(message.text());
    });
  }

  /** A script of the page's own origin that did not load. */
  lostScript(): Request | undefined {
    const { origin } = new URL(this.page.url());
    return Array.from(this.lost).find(
      (each) => each.resourceType() === 'script' && each.url().startsWith(`${origin}/`),
    );
  }

  hasLostAnyScript(): boolean {
    return Array.from(this.lost).some((each) => each.resourceType() === 'script');
  }

  /** What the page is still waiting for, if anything. */
  awaited(): string | undefined {
    const [first] = this.pending;
    return first && describe(first, 'had no answer');
  }

  /** The likeliest reason why the page is not all there. */
  cause(): string | undefined {
    const [first] = this.lost;
    const request = this.lostScript() ?? (this.crashes.length ? undefined : first);
    return request ? describe(request) : this.crashes[0];
  }

  report(tally: Tally): void {
    if (this.crashes.length) tally.miss('script-error', `A script failed: ${this.crashes[0]}`);
    const lost = Array.from(this.lost);
    for (const request of lost.slice(0, MOST_REQUESTS_LISTED)) {
      const hint = isWrite(request) ? ' With --submit, it needs --allow-on-load.' : '';
      tally.miss('failed-request', `${describe(request)} while the page loaded.${hint}`);
    }
    if (lost.length > MOST_REQUESTS_LISTED) tally.miss('failed-request', 'More requests failed than are listed.');
  }
}
