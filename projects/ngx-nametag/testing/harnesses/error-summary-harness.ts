import { ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import { NtHarnessFilters, findByText, textsOf } from './queries';

/** The summary is on the page even while it is empty and hidden, and so is its harness. */
export class NtErrorSummaryHarness extends ComponentHarness {
  static hostSelector = 'nt-error-summary';

  static with(filters: NtHarnessFilters = {}): HarnessPredicate<NtErrorSummaryHarness> {
    return new HarnessPredicate(this, filters).addOption('label', filters.label, (harness, label) =>
      HarnessPredicate.stringMatches(harness.getLabel(), label),
    );
  }

  /** The heading, or '' while there are no errors. */
  async getLabel(): Promise<string> {
    return (await textsOf(await this.locatorForAll('.nt-summary-title')()))[0] ?? '';
  }

  /** Each error, as "Label: message". */
  async getErrors(): Promise<string[]> {
    return textsOf(await this.locatorForAll('.nt-summary-list > li')());
  }

  async isFocused(): Promise<boolean> {
    return (await this.host()).isFocused();
  }

  /** Clicks the link with this text, which moves focus to its field. */
  async followLink(text: string | RegExp): Promise<void> {
    await (await findByText(await this.locatorForAll('.nt-summary-list a')(), text, 'link of the summary')).click();
  }
}
