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
    const host = await this.user.driver.findElement(By.css(this.selector));
    await this.user.click(await host.findElement(By.xpath(`.//label[normalize-space() = "${text}"]`)));
  }

  /** Sends keys to whatever has focus. */
  press(...keys: string[]): Promise<void> {
    return this.user.press(...keys);
  }
}
