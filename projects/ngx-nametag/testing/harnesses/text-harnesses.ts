import { TestKey } from '@angular/cdk/testing';
import { NtControlHarness } from './control-harness';
import { textsOf } from './queries';

/** A control with one text box. */
export abstract class TextHarness extends NtControlHarness {
  /** The text in the box. */
  async getValue(): Promise<string> {
    return (await this.input()).getProperty('value');
  }

  /** Types over the text in the box, and stays in it. */
  async setValue(text: string): Promise<void> {
    await this.replaceText(await this.input(), text);
  }
}

export class NtCustomInputHarness extends TextHarness {
  static hostSelector = 'nt-custom-input';
}

export class NtColorInputHarness extends TextHarness {
  static hostSelector = 'nt-color-input';

  /** Picks a colour, given as `#rrggbb`, with the swatch. */
  async pick(color: string): Promise<void> {
    await this.assertEditable();
    const [swatch] = await this.own('.nt-color-swatch');
    await swatch.setInputValue(color);
    await swatch.dispatchEvent('input');
    await swatch.dispatchEvent('change');
  }
}

export class NtOtpInputHarness extends TextHarness {
  static hostSelector = 'nt-otp-input';
}

export class NtTextareaHarness extends TextHarness {
  static hostSelector = 'nt-textarea';

  /** The count under the box, or null without a `limit`. */
  async getCount(): Promise<string | null> {
    return (await textsOf(await this.own('.nt-textarea-count')))[0] ?? null;
  }
}

export class NtPasswordInputHarness extends TextHarness {
  static hostSelector = 'nt-password-input';

  async isRevealed(): Promise<boolean> {
    return (await this.input()).matchesSelector('[type="text"]');
  }

  /** Presses the show and hide button. */
  async toggleReveal(): Promise<void> {
    const [button] = await this.own('.nt-password-toggle');
    await button.click();
  }
}

export class NtNumberInputHarness extends TextHarness {
  static hostSelector = 'nt-number-input';

  /** Presses the up arrow key. */
  stepUp(): Promise<void> {
    return this.step(TestKey.UP_ARROW);
  }

  /** Presses the down arrow key. */
  stepDown(): Promise<void> {
    return this.step(TestKey.DOWN_ARROW);
  }

  private async step(key: TestKey): Promise<void> {
    await this.assertEditable();
    await (await this.input()).sendKeys(key);
  }
}
