import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { NtCustomInputHarness, NtErrorSummaryHarness } from 'ngx-nametag/testing';
import { load } from '../../test-support/harness-loader';

describe('NtErrorSummaryHarness', () => {
  it('follows the summary from a failed submit to a fixed field', async () => {
    const { loader, root } = await load(
      `<form ntForm>
        <nt-error-summary heading="Check these" />
        <nt-custom-input label="Name" required />
        <nt-custom-input label="City" required />
      </form>`,
      [NtCustomInput, NtErrorSummary],
    );
    const filter = NtErrorSummaryHarness.with({ label: 'Check these' });
    expect(await (await loader.getHarness(NtErrorSummaryHarness)).getErrors()).toEqual([]);
    expect(await loader.hasHarness(filter)).toBe(false);

    root.querySelector('form').requestSubmit();
    const summary = await loader.getHarness(filter);
    expect(await summary.getErrors()).toEqual(['Name: This field is required', 'City: This field is required']);
    expect(await summary.isFocused()).toBe(true);

    await summary.followLink(/^City/);
    const city = await loader.getHarness(NtCustomInputHarness.with({ label: 'City' }));
    expect([await city.isFocused(), await summary.isFocused()]).toEqual([true, false]);
    await city.setValue('Lima');
    await expect(summary.followLink(/^City/)).rejects.toThrow('Found: "Name: This field is required".');
  });
});
