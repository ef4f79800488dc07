import {
  ComponentHarnessConstructor,
  ContentContainerComponentHarness,
  HarnessPredicate,
  TestElement,
  parallel,
} from '@angular/cdk/testing';
import { NtHarnessFilters, filter, idsIn, nestedIn, textsOf, withAttribute } from './queries';

const INPUT = '.nt-choice > input:first-child, .nt-input, .nt-otp-text, .nt-file-native';
const NOT_LABEL_TEXT = '[aria-hidden="true"], select, textarea';
const ERROR_PREFIX = '.nt-error-prefix';

/**
 * What the harness of every control and of `nt-field` has. It reads labels, hints and errors through the
 * control's ARIA, as a screen reader does, and is a loader for the fields inside it.
 */
export abstract class NtControlHarness extends ContentContainerComponentHarness {
  static with<T extends NtControlHarness>(
    this: ComponentHarnessConstructor<T>,
    filters: NtHarnessFilters = {},
  ): HarnessPredicate<T> {
    return new HarnessPredicate(this, filters).addOption('label', filters.label, (harness, label) =>
      HarnessPredicate.stringMatches(harness.getLabel(), label),
    );
  }

  /** The control's name, from `aria-labelledby`, `aria-label` or its labels. */
  async getLabel(): Promise<string> {
    const control = await this.labelled();
    if (!control) return '';
    const join = async (labels: TestElement[]): Promise<string> => (await textsOf(labels, NOT_LABEL_TEXT)).join(' ');
    return (
      (await join(await this.referenced(control, 'aria-labelledby'))) ||
      (await control.getAttribute('aria-label')) ||
      join(await this.onPage(`label${withAttribute('for', (await control.getAttribute('id')) ?? '')}`))
    );
  }

  /** The visible hints. An option has those of its group too. */
  async getHints(): Promise<string[]> {
    return textsOf(await this.descriptions((id) => `nt-hint${id}:not(.nt-visually-hidden, .nt-date-format)`));
  }

  /** The errors now shown, without their hidden "Error:". An option has those of its group too. */
  async getErrors(): Promise<string[]> {
    return textsOf(await this.descriptions((id) => `nt-error${id}, nt-errors${id} > .nt-error`), ERROR_PREFIX);
  }

  /** Whether an error shows. The model may be invalid before one does. */
  isInvalid(): Promise<boolean> {
    return this.hostMatches('[data-invalid]');
  }

  isRequired(): Promise<boolean> {
    return this.hostMatches('[data-required]');
  }

  isDisabled(): Promise<boolean> {
    return this.hostMatches('[data-disabled]');
  }

  isReadonly(): Promise<boolean> {
    return this.hostMatches('[data-readonly]');
  }

  async isFocused(): Promise<boolean> {
    return !!(await this.focused());
  }

  /** Focuses the input that Tab would reach. */
  async focus(): Promise<void> {
    if (!(await this.isFocused())) await (await this.tabStop()).focus();
  }

  /** Leaves the control, after entering it if need be. That marks it touched. */
  async blur(): Promise<void> {
    await this.focus();
    await ((await this.focused()) ?? (await this.tabStop())).blur();
  }

  /** The elements that take focus. */
  protected inputs(): Promise<TestElement[]> {
    return this.own(INPUT);
  }

  /** The element that has the ARIA, if there is one yet. */
  protected async labelled(): Promise<TestElement | undefined> {
    return (await this.inputs())[0];
  }

  protected async input(): Promise<TestElement> {
    const [input] = await this.inputs();
    if (!input) throw new Error('This field has no control.');
    return input;
  }

  protected async tabStop(): Promise<TestElement> {
    const [enabled] = await filter(await this.inputs(), (input) => input.matchesSelector(':not([disabled])'));
    if (!enabled) throw new Error(`"${await this.getLabel()}" has no enabled control, so it cannot take focus.`);
    return enabled;
  }

  /** The matches in this field, without those of the fields inside it. */
  protected async own(selector: string): Promise<TestElement[]> {
    const nested = await nestedIn(await this.host(), '.nt-field');
    return filter(await this.locatorForAll(selector)(), async (element) => !(await element.matchesSelector(nested)));
  }

  /** A test must not get past what would stop a person. */
  protected async assertEditable(): Promise<void> {
    const state = (await this.isDisabled()) ? 'disabled' : (await this.isReadonly()) && 'read-only';
    if (state) throw new Error(`"${await this.getLabel()}" is ${state}, so it cannot be changed.`);
  }

  protected async replaceText(input: TestElement, text: string): Promise<void> {
    await this.assertEditable();
    await input.clear();
    if (text) await input.sendKeys(text);
  }

  /** Looks in the field, which may be in a shadow root, and then in the document, for what is in an overlay. */
  protected async onPage(selector: string): Promise<TestElement[]> {
    const inside = await this.locatorForAll(selector)();
    return inside.length ? inside : this.documentRootLocatorFactory().locatorForAll(selector)();
  }

  private async descriptions(select: (id: string) => string): Promise<TestElement[]> {
    const control = await this.labelled();
    return control ? this.referenced(control, 'aria-describedby', select) : [];
  }

  private async referenced(from: TestElement, attribute: string, select = (id: string) => id): Promise<TestElement[]> {
    const ids = await idsIn(from, attribute);
    return (await parallel(() => ids.map((id) => this.onPage(select(withAttribute('id', id)))))).flat();
  }

  private async focused(): Promise<TestElement | undefined> {
    return (await filter(await this.inputs(), (input) => input.isFocused()))[0];
  }

  private async hostMatches(selector: string): Promise<boolean> {
    return (await this.host()).matchesSelector(selector);
  }
}
