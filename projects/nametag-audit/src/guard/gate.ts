import type { BrowserContext, Page } from 'playwright-core';
import { inEveryFrame } from '../scripts';
import { isWrite } from './requests';

/** The one way through the guard, for `--allow-submit`. It is shut while a page loads. */
export class Gate {
  private isOpen = false;

  private constructor(private readonly prefix: string) {}

  static async install(context: BrowserContext, prefix: string, allowOnLoad: string[]): Promise<Gate> {
    const gate = new Gate(prefix);
    // The browser as a whole lets writes to the prefix pass, so it is here that they wait for the gate.
    await context.route(
      ({ href }) => href.startsWith(prefix) && !allowOnLoad.some((allowed) => href.startsWith(allowed)),
      (route) => {
        const answer = gate.isOpen || !isWrite(route.request()) ? route.fallback() : route.abort('aborted');
        return answer.catch(() => undefined);
      },
    );
    return gate;
  }

  admits(url: string): boolean {
    return this.isOpen && url.startsWith(this.prefix);
  }

  async open(page: Page): Promise<void> {
    this.isOpen = true;
    await inEveryFrame(page, `window.__nametagGuard.openPrefix = ${JSON.stringify(this.prefix)}`);
  }

  async shut(page: Page): Promise<void> {
    this.isOpen = false;
    await inEveryFrame(page, 'delete window.__nametagGuard.openPrefix');
  }
}
