import { NtCombobox } from 'ngx-nametag/combobox';
import { NtComboboxHarness } from 'ngx-nametag/testing';
import { load } from '../../test-support/harness-loader';

async function setUp(options, attributes = '') {
  const template = `<nt-combobox label="Pick" [options]="options" ${attributes} />`;
  const { loader } = await load(template, [NtCombobox], () => ({ options }));
  return loader.getHarness(NtComboboxHarness);
}

describe('NtComboboxHarness', () => {
  it('lists what a search finds', async () => {
    const combobox = await setUp(['France', 'Finland', 'Peru']);
    expect(await combobox.getOptions()).toEqual(['France', 'Finland', 'Peru']);
    await combobox.setValue('fi');
    expect(await combobox.getOptions()).toEqual(['Finland']);
    await expect(combobox.selectOption('Chad')).rejects.toThrow('No option of "Pick" matches "Chad". Found: none.');
  });

  it('reaches an option that is not rendered', async () => {
    const combobox = await setUp(Array.from({ length: 500 }, (_, index) => `Room ${index}`));
    expect(await combobox.getOptions()).not.toContain('Room 499');
    await combobox.selectOption('Room 499');
    await combobox.blur();
    expect([await combobox.getValue(), await combobox.getErrors()]).toEqual(['Room 499', []]);
  });

  it('adds each chip once, and removes one', async () => {
    const combobox = await setUp(['France', 'Finland', 'Peru'], 'multiple');
    for (const option of ['Peru', /^Fr/, 'Peru']) await combobox.selectOption(option);
    expect(await combobox.getChips()).toEqual(['Peru', 'France']);
    await combobox.removeChip('Peru');
    expect(await combobox.getChips()).toEqual(['France']);
  });
});
