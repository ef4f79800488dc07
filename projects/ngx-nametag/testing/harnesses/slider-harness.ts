import { TestElement, parallel } from '@angular/cdk/testing';
import { NtControlHarness } from './control-harness';
import { textsOf } from './queries';

export class NtSliderHarness extends NtControlHarness {
  static hostSelector = 'nt-slider';

  /** Where the thumb stands, or both for a range. Null while there is no value. */
  async getValue(): Promise<number | [number, number] | null> {
    if ((await this.own('.nt-slider[data-empty]')).length) return null;
    const thumbs = await this.inputs();
    const [start, end] = (await parallel(() => thumbs.map((thumb) => thumb.getProperty('value')))).map(Number);
    return thumbs.length > 1 ? [start, end] : start;
  }

  /** The value as it is shown beside the track. */
  async getValueText(): Promise<string> {
    return (await textsOf(await this.own('.nt-slider-value')))[0];
  }

  /** Moves the thumb, or both for a range. */
  async setValue(value: number | readonly [number, number]): Promise<void> {
    await this.assertEditable();
    const thumbs = await this.inputs();
    const values = [value].flat();
    if (values.length !== thumbs.length) {
      throw new TypeError(
        `"${await this.getLabel()}" takes ${thumbs.length > 1 ? 'a pair of numbers' : 'one number'}.`,
      );
    }
    // The thumbs cannot pass each other, so the one in the way moves first.
    const endFirst = thumbs.length > 1 && values[0] > Number(await thumbs[1].getProperty('value'));
    for (const index of endFirst ? [1, 0] : thumbs.keys()) {
      await thumbs[index].focus();
      await thumbs[index].setInputValue(`${values[index]}`);
      await thumbs[index].dispatchEvent('input');
      await thumbs[index].dispatchEvent('change');
    }
  }

  protected override inputs(): Promise<TestElement[]> {
    return this.own('.nt-slider-input');
  }

  protected override async labelled(): Promise<TestElement> {
    const thumbs = await this.inputs();
    return thumbs.length > 1 ? this.host() : thumbs[0];
  }
}
