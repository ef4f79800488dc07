import type { Page, Request } from 'playwright-core';

/** Follows the requests that `--allow-submit` lets through, and their redirects. */
export class Delivery {
  hasBegun = false;
  /** Whether the answer is a new page, which has to load like any other. */
  hasNewPage = false;
  /** The worst status so far. It is undefined until there is an answer. */
  status?: number;
  private readonly requests = new Set<Request>();
  private readonly pending = new Set<Request>();

  constructor(private readonly page: Page) {}

  add(request: Request): void {
    if (!this.hasBegun) this.listen();
    this.hasBegun = true;
    this.requests.add(request);
    this.pending.add(request);
  }

  isPending(): boolean {
    return this.pending.size > 0;
  }

  private listen(): void {
    this.page.on('request', (request) => {
      const earlier = request.redirectedFrom();
      if (earlier && this.requests.has(earlier)) this.add(request);
    });
    this.page.on('response', (response) => {
      const isRedirect = response.status() >= 300 && response.status() < 400;
      if (!this.requests.has(response.request()) || isRedirect) return;
      this.status = Math.max(this.status ?? 0, response.status());
      if (response.request().isNavigationRequest()) this.hasNewPage = true;
      // A script that never reads the body would keep the request open.
      else this.pending.delete(response.request());
    });
    this.page.on('requestfinished', (request) => this.pending.delete(request));
    this.page.on('requestfailed', (request) => this.pending.delete(request));
  }
}
