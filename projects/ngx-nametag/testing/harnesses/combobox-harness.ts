import { TestElement } from '@angular/cdk/testing';
import { findByText, indexOfText, textsOf, withAttribute } from './queries';
import { TextHarness } from './text-harnesses';

/** Its value is the text in its box: the search, or the one chosen option. */
export class NtComboboxHarness extends TextHarness {
  static hostSelector = 'nt-combobox';

  /** Opens the list, and gives the text of its options. Of a long list, only those near the view are rendered. */
  async getOptions(): Promise<string[]> {
    return textsOf(await this.open());
  }

  /** Clicks the option with this text, after searching for it if the list does not show it. */
  async selectOption(text: string | RegExp): Promise<void> {
    await this.assertEditable();
    if (typeof text === 'string' && !(await this.getOptions()).includes(text)) await this.setValue(text);
    const option = await findByText(await this.open(), text, `option of "${await this.getLabel()}"`);
    // Among several choices, a second click would remove it.
    if (!(await option.matchesSelector('[aria-multiselectable] [aria-selected="true"]'))) await option.click();
  }

  /** The text of each choice, with `multiple`. */
  async getChips(): Promise<string[]> {
    return textsOf(await this.own('.nt-chip'));
  }

  /** Presses the remove button of the chip with this text. */
  async removeChip(text: string | RegExp): Promise<void> {
    await this.assertEditable();
    const index = await indexOfText(await this.getChips(), text, `chip of "${await this.getLabel()}"`);
    await (await this.own('.nt-chip-remove'))[index].click();
  }

  private async open(): Promise<TestElement[]> {
    const input = await this.input();
    await input.click();
    const list = await input.getAttribute('aria-controls');
    return list ? this.onPage(`${withAttribute('id', list)} [role="option"]`) : [];
  }
}
