import { TestElement } from '@angular/cdk/testing';
import { NtControlHarness } from './control-harness';

const PARTS = ['day', 'month', 'year'] as const;

export class NtDateInputHarness extends NtControlHarness {
  static hostSelector = 'nt-date-input';

  /** The text in each box. */
  async getValue(): Promise<{ day: string; month: string; year: string }> {
    const texts = { day: '', month: '', year: '' };
    for (const part of PARTS) texts[part] = await (await this.box(part)).getProperty('value');
    return texts;
  }

  /** Types over the text in the boxes that are named, whatever their order on the page. */
  async setValue(texts: { day?: string; month?: string; year?: string }): Promise<void> {
    if (!PARTS.some((part) => texts?.[part] !== undefined)) {
      throw new TypeError(`setValue needs the text of a box, as in { day: '3', month: '11', year: '2024' }.`);
    }
    for (const part of PARTS) {
      if (texts[part] !== undefined) await this.replaceText(await this.box(part), `${texts[part]}`);
    }
  }

  protected override labelled(): Promise<TestElement> {
    return this.host();
  }

  private async box(part: string): Promise<TestElement> {
    return (await this.own(`[data-part="${part}"] input`))[0];
  }
}
