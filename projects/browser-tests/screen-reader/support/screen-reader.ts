import { type Page, expect } from '@playwright/test';
import { open } from '../../e2e/support/page';
import type { Desktop } from '../../e2e/support/desktop';
import { INTERRUPTED, type Orca } from './orca';

/** Words that have to be heard. */
type Phrase = string | RegExp;

/** Runs in the page. It adds the button to start from, and the live regions for markers. */
function prepare(next: Element): void {
  const region = '<div class="marker" aria-live="polite" aria-atomic="true"></div>';
  for (const parent of Array.from(document.querySelectorAll('body, dialog')))
    parent.insertAdjacentHTML('beforeend', region);
  next.insertAdjacentHTML('beforebegin', '<p><button id="start" type="button">Start</button></p>');
}

function toPattern(phrase: Phrase): string {
  // The boundaries keep "checked" from matching "unchecked".
  return typeof phrase === 'string' ? `(?<!\\w)${phrase.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}(?!\\w)` : phrase.source;
}

/** A person at the keyboard, listening to Orca. */
export class ScreenReader {
  /** Each action of the running test, with the speech that followed it. */
  readonly log: string[] = [];
  readonly page: Page;

  private readonly orca: Orca;
  private readonly desktop: Desktop;
  private readonly origin: string;
  private markers = 0;

  constructor(page: Page, orca: Orca, desktop: Desktop, origin: string) {
    this.page = page;
    this.orca = orca;
    this.desktop = desktop;
    this.origin = origin;
  }

  /** With no window manager, nothing else gives the browser the keyboard. */
  async focusWindow(): Promise<void> {
    await this.page.evaluate(() => {
      document.title = 'Under test';
    });
    await this.desktop.xdotool('search', '--sync', '--onlyvisible', '--name', 'Under test', 'windowfocus', '--sync');
  }

  /** Opens a fixture page, so that Tab goes next to the first match of `selector`. */
  async open(name: string, selector: string): Promise<void> {
    const { page } = this;
    await open(page, `${this.origin}/${name}`);
    await page.locator(selector).first().evaluate(prepare);
    // Orca moves about a page that has just loaded, and reads no live region until it has finished.
    let patience = 1000;
    const isReady = (): Promise<boolean> => {
      patience *= 2;
      return this.hearsMarker(patience);
    };
    await expect.poll(isReady, { message: 'Orca has finished loading the page', timeout: 60_000 }).toBe(true);
    await this.after(`open ${name}`, () => page.locator('#start').focus());
  }

  /** Presses a key, by its X name, and expects the phrases in order. Playwright's own keys would bypass Orca. */
  press(key: string, ...phrases: Phrase[]): Promise<void> {
    return this.after(key, () => this.desktop.xdotool('key', key), ...phrases);
  }

  /** Types into the focused input, and expects the phrases in order. */
  type(text: string, ...phrases: Phrase[]): Promise<void> {
    return this.after(`type ${text}`, () => this.desktop.xdotool('type', '--delay', '40', '--', text), ...phrases);
  }

  /** Acts, and expects the phrases in order. A phrase that Orca starts and then interrupts has not been heard. */
  async after(name: string, action: () => Promise<unknown>, ...phrases: Phrase[]): Promise<void> {
    const { orca } = this;
    const pattern = new RegExp(phrases.map(toPattern).join('.*'));
    orca.forget();
    await action();
    await orca.waitFor(() => pattern.test(this.heard()));
    this.log.push(`${name.padEnd(12)} ${orca.transcript.join(' | ')}`);
    expect(this.heard(), `what Orca says after "${name}"`).toMatch(pattern);
  }

  /**
   * All that has been heard since the last action, to show that something was said once or not at all.
   * Silence proves nothing on a busy machine, so this sends a marker down the same queues and waits for that.
   */
  async everything(): Promise<string> {
    expect(await this.hearsMarker(), 'Orca has read the marker').toBe(true);
    return this.heard();
  }

  private async hearsMarker(patience?: number): Promise<boolean> {
    const { orca, page } = this;
    this.markers++;
    const marker = `Marker ${this.markers}`;
    await page.evaluate(async (text) => {
      // Timers fire in order, so this one follows that of any announcement under way.
      await new Promise((resolve) => setTimeout(resolve, 300));
      const region = document.querySelector('dialog:modal > .marker') ?? document.querySelector('body > .marker');
      region!.textContent = text;
    }, marker);
    const heard = await orca.waitFor(() => orca.transcript.includes(marker), patience);
    orca.transcript = orca.transcript.filter((text) => text !== marker);
    return heard;
  }

  private heard(): string {
    const { transcript } = this.orca;
    return transcript.slice(transcript.lastIndexOf(INTERRUPTED) + 1).join(' ');
  }
}
