import { TestElement, TestKey } from '@angular/cdk/testing';
import { NtControlHarness } from './control-harness';

const ACTIVE_DAY = '.nt-calendar-day[data-active][tabindex]';
const YEAR_MS = 366 * 864e5;

/** What the three controls that have a calendar share. */
abstract class CalendarHarness extends NtControlHarness {
  /** The month that the calendar shows, such as "November 2024". */
  async getMonth(): Promise<string> {
    await this.showCalendar();
    return (await (await this.locatorFor('[role="grid"]')()).getAttribute('aria-label')) ?? '';
  }

  /** Goes to the month of a day, given as YYYY-MM-DD, and clicks that day. It throws if the day cannot be chosen. */
  async pickDay(day: string): Promise<void> {
    if (!/^\d{4}-\d\d-\d\d$/.test(day)) throw new TypeError(`pickDay needs a day as YYYY-MM-DD, and got "${day}".`);
    await this.assertEditable();
    await this.showCalendar();
    const element = await this.reach(day);
    if (!element || (await element.getAttribute('aria-disabled'))) {
      throw new Error(`${day} cannot be chosen in "${await this.getLabel()}".`);
    }
    await element.click();
  }

  protected abstract showCalendar(): Promise<void>;

  /** Turns the pages by keyboard, until the day is shown or the calendar comes back to where it has been. */
  private async reach(day: string, visited: readonly string[] = []): Promise<TestElement | null> {
    const found = await this.locatorForOptional(`[data-day="${day}"]`)();
    const active = await this.locatorFor(ACTIVE_DAY)();
    const from = (await active.getAttribute('data-day')) ?? '';
    if (found || visited.includes(from)) return found;
    const shift = Math.abs(Date.parse(day) - Date.parse(from)) > YEAR_MS;
    await active.sendKeys({ shift }, day < from ? TestKey.PAGE_UP : TestKey.PAGE_DOWN);
    return this.reach(day, [...visited, from]);
  }
}

abstract class PopupHarness extends CalendarHarness {
  async isCalendarOpen(): Promise<boolean> {
    return !!(await this.locatorForOptional('.nt-calendar-dialog')());
  }

  async openCalendar(): Promise<void> {
    await this.assertEditable();
    if (!(await this.isCalendarOpen())) await (await this.locatorFor('.nt-calendar-button')()).click();
  }

  async closeCalendar(): Promise<void> {
    await (await this.locatorForOptional('.nt-calendar-footer > button')())?.click();
  }

  protected showCalendar(): Promise<void> {
    return this.openCalendar();
  }

  protected override inputs(): Promise<TestElement[]> {
    return this.own('.nt-input, .nt-calendar-button');
  }
}

export class NtCalendarHarness extends CalendarHarness {
  static hostSelector = 'nt-calendar';

  /** The chosen day as YYYY-MM-DD, whichever month is shown, or null. */
  async getValue(): Promise<string | null> {
    return (await (await this.locatorFor('input[type="hidden"]')()).getProperty<string>('value')) || null;
  }

  protected async showCalendar(): Promise<void> {
    // It is always shown.
  }

  protected override inputs(): Promise<TestElement[]> {
    return this.own(ACTIVE_DAY);
  }

  protected override labelled(): Promise<TestElement> {
    return this.host();
  }
}

export class NtDatePickerHarness extends PopupHarness {
  static hostSelector = 'nt-date-picker';

  /** The text in the box. */
  async getValue(): Promise<string> {
    return (await this.input()).getProperty('value');
  }

  /** Types over the text in the box. */
  async setValue(text: string): Promise<void> {
    await this.replaceText(await this.input(), text);
  }
}

export class NtDateRangePickerHarness extends PopupHarness {
  static hostSelector = 'nt-date-range-picker';

  /** The text in each box. */
  async getValue(): Promise<{ start: string; end: string }> {
    const [start, end] = await this.inputs();
    return { start: await start.getProperty('value'), end: await end.getProperty('value') };
  }

  /** Types over the text in the boxes that are named. */
  async setValue(texts: { start?: string; end?: string }): Promise<void> {
    if (texts?.start === undefined && texts?.end === undefined) {
      throw new TypeError(`setValue needs the text of a box, as in { start: '3/11/2024', end: '5/11/2024' }.`);
    }
    const [start, end] = await this.inputs();
    if (texts.start !== undefined) await this.replaceText(start, texts.start);
    if (texts.end !== undefined) await this.replaceText(end, texts.end);
  }

  protected override labelled(): Promise<TestElement> {
    return this.host();
  }
}
