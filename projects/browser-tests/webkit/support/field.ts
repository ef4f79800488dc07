import { expect } from '@playwright/test';
import { By, type WebElement } from 'selenium-webdriver';
import type { User } from './user';

/** One control on the page, by its `data-field`. */
export class Field {
  readonly selector: string;
  private readonly user: User;

  constructor(user: User, controlName: string) {
    this.user = user;
    this.selector = `[data-field=${controlName}]`;
  }

  find(name: string | RegExp): Promise<WebElement> {
    return this.user.find(this.selector, name);
  }

  async click(name: string | RegExp): Promise<void> {
    await this.user.click(await this.find(name));
  }

  async dragToMiddle(name: string): Promise<void> {
    await this.user.dragToMiddle(await this.find(name));
  }

  async clickLabel(text: string): Promise<void> {
    await this.user.click(await this.withText('label', text));
  }

  /** The open list of a native select is a window of the system's, so the driver clicks the option for us. */
  async pickOption(text: string): Promise<void> {
    await (await this.withText('option', text)).click();
  }

  tabInto(selector: string): Promise<void> {
    return this.user.tabInto(`${this.selector} ${selector}`);
  }

  async waitForFocusOn(name: RegExp): Promise<void> {
    await expect(async () => {
      expect(await this.user.driver.switchTo().activeElement().getAccessibleName()).toMatch(name);
    }).toPass({ timeout: 15_000 });
  }

  /** Sends keys to whatever has focus. */
  press(...keys: string[]): Promise<void> {
    return this.user.press(...keys);
  }

  private withText(tag: string, text: string): Promise<WebElement> {
    const host = this.user.driver.findElement(By.css(this.selector));
    return host.findElement(By.xpath(`.//${tag}[normalize-space() = "${text}"]`));
  }
}
