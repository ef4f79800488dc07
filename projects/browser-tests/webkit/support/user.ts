import { expect } from '@playwright/test';
import { By, Key, type WebDriver, type WebElement } from 'selenium-webdriver';
import type { Gate } from './gate';

const NAMED = 'input:not([type=hidden]), textarea, select, button, a, [role]';
/** Long enough for the page to render between the press and the release, as it does under a hand. */
const PRESS_MILLISECONDS = 60;
const INSET_PIXELS = 10;
const MOST_TABS = 60;

/** What a person does in WebKitGTK. Elements are found by the names that the browser computes for them. */
export class User {
  readonly driver: WebDriver;
  private readonly gate: Gate;
  private readonly origin: string;
  private visits = 0;

  constructor(driver: WebDriver, gate: Gate, origin: string) {
    this.driver = driver;
    this.gate = gate;
    this.origin = origin;
  }

  async open(path: string): Promise<void> {
    const hydrate = await this.openWithScriptsHeld(path);
    await hydrate();
  }

  /** Resolves to a function that lets the scripts through and waits for hydration. */
  async openWithScriptsHeld(path: string): Promise<() => Promise<void>> {
    const release = this.gate.holdScripts();
    // The driver does not wait for the page, so the address tells the new one from the old.
    this.visits++;
    const url = `${this.origin}${path}?visit=${this.visits}`;
    await this.driver.get(url);
    await this.until((url) => location.href === url && document.readyState !== 'loading', url);
    return async () => {
      release();
      await this.until(() => document.documentElement.hasAttribute('data-hydrated'));
    };
  }

  /** Runs a function in the page. */
  evaluate<Result, Argument>(script: (argument: Argument) => Result, argument?: Argument): Promise<Result> {
    return this.driver.executeScript(script, argument ?? null);
  }

  /** The role and name of each shown element that has a name, as `role: name`. Of a grid's cells, only the tab stop. */
  async outline(within: string): Promise<string[]> {
    const lines: string[] = [];
    for (const element of await this.candidates(within, `:is(${NAMED}):not(td, td [tabindex='-1'])`)) {
      const name = await element.getAccessibleName();
      if (name) lines.push(`${await element.getAriaRole()}: ${name}`);
    }
    return lines;
  }

  async find(within: string, name: string | RegExp): Promise<WebElement> {
    const search = async (): Promise<WebElement | undefined> => {
      for (const element of await this.candidates(within, `:is(${NAMED}):not(td)`)) {
        const found = await element.getAccessibleName();
        if (typeof name === 'string' ? found === name : name.test(found)) return element;
      }
      return undefined;
    };
    return (await this.driver.wait(search, 15_000, `Nothing in ${within} is named ${name}.`))!;
  }

  async click(element: WebElement): Promise<void> {
    await this.scrollTo(element);
    await this.driver
      .actions()
      .move({ origin: element, duration: 0 })
      .press()
      .pause(PRESS_MILLISECONDS)
      .release()
      .perform();
  }

  /** Drags from just inside an element's left edge to its middle. */
  async dragToMiddle(element: WebElement): Promise<void> {
    await this.scrollTo(element);
    const { width } = await element.getRect();
    await this.driver
      .actions()
      .move({ origin: element, duration: 0, x: Math.round(INSET_PIXELS - width / 2) })
      .press()
      .pause(PRESS_MILLISECONDS)
      .move({ origin: element })
      .release()
      .perform();
  }

  async press(...keys: string[]): Promise<void> {
    await this.driver
      .actions()
      .sendKeys(...keys)
      .perform();
  }

  /** Presses Tab until focus is in the element. */
  async tabInto(selector: string): Promise<void> {
    for (let presses = 0; presses < MOST_TABS; presses++) {
      if (await this.hasFocusIn(selector)) return;
      await this.press(Key.TAB);
    }
    throw new Error(`Tab never reached ${selector}.`);
  }

  hasFocusIn(selector: string): Promise<boolean> {
    return this.evaluate((selector) => !!document.activeElement?.closest(selector), selector);
  }

  async text(selector: string): Promise<string> {
    return this.driver.findElement(By.css(selector)).getText();
  }

  private async scrollTo(element: WebElement): Promise<void> {
    // At the window's edge, a scroll bar may lie over it.
    await this.driver.executeScript('arguments[0].scrollIntoView({ block: "center" })', element);
  }

  private async candidates(within: string, kind: string): Promise<WebElement[]> {
    const shown = (selector: string): Element[] =>
      [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
    return (await this.evaluate(shown, `:is(${within}, ${within} *)${kind}`)) as unknown as WebElement[];
  }

  private async until<Argument>(script: (argument: Argument) => boolean, argument?: Argument): Promise<void> {
    // A script that is under way when the page changes fails, so that counts as "not yet".
    await expect(async () => expect(await this.evaluate(script, argument)).toBe(true)).toPass({
      intervals: [50],
      timeout: 60_000,
    });
  }
}
