import { TestElement } from '@angular/cdk/testing';
import { selectByText, selectedText } from './native-select';
import { TextHarness } from './text-harnesses';

const READY_MADE =
  `calendar checkbox checkbox-group color-input combobox custom-input date-input date-picker date-range-picker
  file-input number-input otp-input password-input radio radio-group select slider switch textarea`.split(/\s+/);

const TEXT_BOX = 'textarea, input:not([type="checkbox"]):not([type="radio"]):not([type="file"])';

/** A field around an `ntControl`: an `nt-field`, or an app's own shell. */
export class NtFieldHarness extends TextHarness {
  static hostSelector = `.nt-field${READY_MADE.map((name) => `:not(nt-${name})`).join('')}`;

  /** The `ntControl` element, for what `getValue` and `setValue` do not cover. */
  getControl(): Promise<TestElement> {
    return this.input();
  }

  /** The text of an input or textarea, or of a select's chosen option. */
  override async getValue(): Promise<string> {
    if (!(await this.isSelect())) return super.getValue();
    return selectedText(await this.own('select.nt-control option'));
  }

  /** Types over the text of an input or textarea, or chooses the option of a select that has this text. */
  override async setValue(text: string): Promise<void> {
    if (!(await this.isSelect())) return super.setValue(text);
    await this.assertEditable();
    const options = await this.own('select.nt-control option');
    await selectByText(await this.input(), options, text, await this.getLabel());
  }

  protected override inputs(): Promise<TestElement[]> {
    return this.own('.nt-control');
  }

  private async isSelect(): Promise<boolean> {
    const control = await this.input();
    if (await control.matchesSelector('select:not([multiple])')) return true;
    if (await control.matchesSelector(TEXT_BOX)) return false;
    throw new Error(`"${await this.getLabel()}" is no text box or single select. Use getControl() to work with it.`);
  }
}
