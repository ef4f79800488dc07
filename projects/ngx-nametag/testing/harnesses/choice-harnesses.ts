import { NtControlHarness } from './control-harness';

/** A control that is a native checkbox or radio. */
export abstract class ChoiceHarness<T extends boolean = boolean> extends NtControlHarness {
  /** Whether it is checked. */
  async getValue(): Promise<boolean> {
    return (await this.input()).getProperty('checked');
  }

  /** Clicks it, unless it is so already. */
  async setValue(checked: T): Promise<void> {
    if ((await this.getValue()) !== checked) await this.click();
  }

  protected async click(): Promise<void> {
    await this.assertEditable();
    await this.focus();
    await (await this.input()).click();
  }
}

export class NtCheckboxHarness extends ChoiceHarness {
  static hostSelector = 'nt-checkbox';

  async isIndeterminate(): Promise<boolean> {
    return (await this.input()).getProperty('indeterminate');
  }

  /** Clicks it, unless it is so already. A mixed box may take two clicks. */
  override async setValue(checked: boolean): Promise<void> {
    if (await this.isIndeterminate()) await this.click();
    await super.setValue(checked);
  }
}

export class NtSwitchHarness extends ChoiceHarness {
  static hostSelector = 'nt-switch';
}

/** No click unchecks a radio, so `setValue` takes only `true`. */
export class NtRadioHarness extends ChoiceHarness<true> {
  static hostSelector = 'nt-radio';
}
