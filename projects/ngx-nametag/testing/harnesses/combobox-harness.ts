import { TestElement, TestKey } from '@angular/cdk/testing';
import { findByText, indexOfText, textOf, textsOf, withAttribute } from './queries';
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
    if (await option.matchesSelector('[aria-disabled="true"]')) {
      throw new Error(`"${await textOf(option)}" is disabled, so it cannot be chosen.`);
    }
    // Among several choices, a second click would remove it.
    if (!(await option.matchesSelector('[aria-multiselectable] [aria-selected="true"]'))) await option.click();
  }

  /** Chooses every option that the search has found, with `multiple`. */
  async selectAll(): Promise<void> {
    await this.assertEditable();
    await this.open();
    const list = await (await this.input()).getAttribute('aria-controls');
    const [button] = await this.onPage(withAttribute('id', `${list}-all`));
    if (!button) throw new Error(`"${await this.getLabel()}" has no "Select all": it needs multiple, and two options.`);
    if (!(await button.matchesSelector('[data-all-chosen]'))) await button.click();
  }

  /** Types a tag and presses Enter, with `multiple` and free text. */
  async addTag(text: string): Promise<void> {
    await this.setValue(text);
    await (await this.input()).sendKeys(TestKey.ENTER);
  }

  /** Presses the button that a `clearable` combobox has while it holds something. */
  async clear(): Promise<void> {
    await this.assertEditable();
    const [button] = await this.own('.nt-clear');
    if (!button) throw new Error(`"${await this.getLabel()}" is not clearable, or is empty.`);
    await button.click();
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
