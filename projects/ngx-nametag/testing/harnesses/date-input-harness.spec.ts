import { NtDateInput } from 'ngx-nametag/date';
import { NtDateInputHarness } from 'ngx-nametag/testing';
import { load } from '../../test-support/harness-loader';

describe('NtDateInputHarness', () => {
  it.each(['en-US', 'ja'])('changes only the boxes that are named, in %s', async (locale) => {
    const { loader } = await load(`<nt-date-input label="Start" locale="${locale}" value="2023-12-30" />`, [
      NtDateInput,
    ]);
    const date = await loader.getHarness(NtDateInputHarness);
    await date.setValue({ month: '2' });
    await date.blur();
    expect(await date.getValue()).toEqual({ day: '30', month: '2', year: '2023' });
    expect(await date.getErrors()).toEqual(['The day must be a number from 1 to 28']);
    await expect(date.setValue('2024-11-03')).rejects.toThrow('setValue needs the text of a box');
  });
});
