import { NtControlHarness } from './control-harness';
import { selectAt, selectByText, selectedText } from './native-select';
import { textsOf } from './queries';

/** Its value is the text of the chosen option. */
export class NtSelectHarness extends NtControlHarness {
  static hostSelector = 'nt-select';

  /** The text of the chosen option, or '' if there is none. */
  async getValue(): Promise<string> {
    return selectedText(await this.own('option:not(.nt-select-empty)'));
  }

  /** Chooses the option with this text. With '' it clears the choice. */
  setValue(text: string): Promise<void> {
    return text ? this.selectOption(text) : this.clear();
  }

  /** The text of each option, without the empty one. */
  async getOptions(): Promise<string[]> {
    return textsOf(await this.own('option:not(.nt-select-empty)'));
  }

  async selectOption(text: string | RegExp): Promise<void> {
    await this.assertEditable();
    await selectByText(await this.input(), await this.own('option'), text, await this.getLabel());
  }

  /** Chooses the empty option, which a `clearable` select has. */
  async clear(): Promise<void> {
    await this.assertEditable();
    const [empty] = await this.own('.nt-select-empty:not([disabled])');
    if (!empty) throw new Error(`"${await this.getLabel()}" is not clearable.`);
    await selectAt(await this.input(), 0);
  }
}
