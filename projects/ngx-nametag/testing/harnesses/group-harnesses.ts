import { TestElement, parallel } from '@angular/cdk/testing';
import { ChoiceHarness, NtCheckboxHarness, NtRadioHarness } from './choice-harnesses';
import { NtControlHarness } from './control-harness';
import { filter, indexOfText, nestedIn } from './queries';

function labelsOf(options: NtControlHarness[]): Promise<string[]> {
  return parallel(() => options.map((option) => option.getLabel()));
}

/** A group of options, which go by their labels. */
export abstract class GroupHarness<Option extends ChoiceHarness<true>> extends NtControlHarness {
  /** The label of each option. */
  async getOptions(): Promise<string[]> {
    return labelsOf(await this.options());
  }

  /** Each option within, as a harness and as an input. Those of nested groups are among them. */
  protected abstract candidates(): Promise<[Option, TestElement][]>;

  protected override labelled(): Promise<TestElement> {
    return this.host();
  }

  protected override async inputs(): Promise<TestElement[]> {
    return (await this.members()).map(([, input]) => input);
  }

  protected async options(): Promise<Option[]> {
    return (await this.members()).map(([option]) => option);
  }

  protected async option(label: string | RegExp): Promise<Option> {
    const options = await this.options();
    return options[await indexOfText(await labelsOf(options), label, `option of "${await this.getLabel()}"`)];
  }

  protected async chosen(): Promise<Option[]> {
    return filter(await this.options(), (option) => option.getValue());
  }

  private async members(): Promise<[Option, TestElement][]> {
    const host = await this.host();
    const nested = await nestedIn(host, await host.getProperty('localName'));
    return filter(await this.candidates(), async ([, input]) => !(await input.matchesSelector(nested)));
  }
}

export class NtRadioGroupHarness extends GroupHarness<NtRadioHarness> {
  static hostSelector = 'nt-radio-group';

  /** The label of the chosen radio. */
  async getValue(): Promise<string | null> {
    return (await labelsOf(await this.chosen()))[0] ?? null;
  }

  /** Clicks the radio with this label. */
  async setValue(label: string | RegExp): Promise<void> {
    await (await this.option(label)).setValue(true);
  }

  protected async candidates(): Promise<[NtRadioHarness, TestElement][]> {
    const inputs = await this.locatorForAll('nt-radio > input:first-child')();
    return (await this.getAllHarnesses(NtRadioHarness)).map((radio, index) => [radio, inputs[index]]);
  }

  protected override async tabStop(): Promise<TestElement> {
    const [checked] = await filter(await this.inputs(), (input) => input.matchesSelector(':checked:not([disabled])'));
    return checked ?? super.tabStop();
  }
}

export class NtCheckboxGroupHarness extends GroupHarness<NtCheckboxHarness> {
  static hostSelector = 'nt-checkbox-group';

  /** The labels of the ticked options, in page order. */
  async getValue(): Promise<string[]> {
    return labelsOf(await this.chosen());
  }

  /** Unticks the other options, and then ticks those with these labels. */
  async setValue(labels: readonly (string | RegExp)[]): Promise<void> {
    const wanted = await parallel(() => labels.map((label) => this.option(label)));
    const kept = await labelsOf(wanted);
    for (const option of await this.chosen()) {
      if (!kept.includes(await option.getLabel())) await option.setValue(false);
    }
    for (const option of wanted) await option.setValue(true);
  }

  protected async candidates(): Promise<[NtCheckboxHarness, TestElement][]> {
    const inputs = await this.locatorForAll('nt-checkbox > input:first-child')();
    const boxes = await this.getAllHarnesses(NtCheckboxHarness);
    // A checkbox with no `optionValue`, such as "Select all", is in the group but not of it.
    return filter(
      boxes.map((box, index): [NtCheckboxHarness, TestElement] => [box, inputs[index]]),
      ([, input]) => input.matchesSelector('[data-nt-option]'),
    );
  }
}
