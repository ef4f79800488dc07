import type { Browser, Page } from 'playwright-core';
import { Gate } from '../guard/gate';
import { within } from '../limits';
import { guardScript } from '../scripts';
import { ColorScheme, Settings, isGuarded, parseViewport } from '../settings';
import type { Tally } from '../tally';
import type { Place } from '../targets/place';
import { Loaded, load } from './load';

/** A browser tab that is opened when it is needed. Pages that share one keep its cache and compiled scripts. */
export class Tab {
  page?: Page;
  /** Set once there is a page, if submits are let through. */
  gate?: Gate;

  constructor(
    private readonly browser: Browser,
    private readonly settings: Settings,
    private readonly runsWorkers = false,
  ) {}

  async open(place: Place, colorScheme: ColorScheme, tally: Tally): Promise<Loaded & { page: Page }> {
    const { timeout } = this.settings;
    // Steps count on a page that remembers nothing, such as that its cookie notice was closed.
    if (place.steps) await this.close();
    this.page ??= await this.newPage();
    const { page } = this;
    const reset = async (): Promise<void> => {
      if (page.url() !== 'about:blank') await page.goto('about:blank');
      await page.emulateMedia({ colorScheme });
    };
    await within(timeout, reset(), 'loading the page');
    const loaded = await load(page, place, { timeout, tally, gate: this.gate });
    return { ...loaded, page };
  }

  /** Makes ready for another page. One that cannot be left would spoil the next one's visit. */
  async leave(): Promise<void> {
    if (this.page) await within(5, this.page.goto('about:blank'), 'leaving').catch(() => this.close());
  }

  /** Drops the tab with whatever a page has stored in it to send later. */
  async close(): Promise<void> {
    const context = this.page?.context();
    this.page = undefined;
    // Routes end before their pages do, so a page on a timer could still send in between.
    if (context) await within(5, context.setOffline(true), 'going offline').catch(() => undefined);
    await context?.close().catch(() => undefined);
  }

  private async newPage(): Promise<Page> {
    const { storageState, viewport, allowSubmit, allowOnLoad } = this.settings;
    const context = await this.browser.newContext({
      storageState,
      viewport: parseViewport(viewport),
      acceptDownloads: false,
      serviceWorkers: isGuarded(this.settings) ? 'block' : 'allow',
    });
    context.setDefaultTimeout(0);
    if (isGuarded(this.settings)) {
      await context.addInitScript(`${guardScript()}; window.__nametagGuard.runsWorkers = ${this.runsWorkers};`);
    }
    this.gate = allowSubmit ? await Gate.install(context, allowSubmit, allowOnLoad) : undefined;
    return context.newPage();
  }
}
