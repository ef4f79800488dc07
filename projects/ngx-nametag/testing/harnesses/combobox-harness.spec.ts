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

  it('refuses a disabled option, chooses all the others, and clears them', async () => {
    const options = [{ name: 'Chad', full: true }, { name: 'Fiji' }, { name: 'Peru' }];
    const combobox = await setUp(options, 'multiple clearable displayWith="name" disabledWith="full"');
    await expect(combobox.selectOption('Chad')).rejects.toThrow('"Chad" is disabled');
    await combobox.selectAll();
    await combobox.selectAll();
    expect(await combobox.getChips()).toEqual(['Fiji', 'Peru']);
    await combobox.clear();
    expect(await combobox.getChips()).toEqual([]);
    await expect(combobox.clear()).rejects.toThrow('"Pick" is not clearable, or is empty.');
  });

  it('adds tags', async () => {
    const combobox = await setUp([], 'multiple freeText');
    for (const tag of ['red', 'blue']) await combobox.addTag(tag);
    expect(await combobox.getChips()).toEqual(['red', 'blue']);
  });
});
