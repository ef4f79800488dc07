import { NtSelect } from 'ngx-nametag/select';
import { NtSelectHarness } from 'ngx-nametag/testing';
import { load } from '../../test-support/harness-loader';

async function setUp(attributes = '') {
  const options = [{ name: 'Chad', full: true }, { name: 'Fiji' }, { name: 'Peru' }];
  const template = `<nt-select label="Pick" placeholder="Any" [options]="options" displayWith="name" disabledWith="full" ${attributes} />`;
  const { loader } = await load(template, [NtSelect], () => ({ options }));
  return loader.getHarness(NtSelectHarness);
}

describe('NtSelectHarness', () => {
  it('lists the options, chooses one and clears it', async () => {
    const select = await setUp('clearable');
    expect([await select.getOptions(), await select.getValue()]).toEqual([['Chad', 'Fiji', 'Peru'], '']);
    await select.selectOption(/^Pe/);
    expect(await select.getValue()).toBe('Peru');
    await select.setValue('');
    expect(await select.getValue()).toBe('');
  });

  it('refuses what a person could not do', async () => {
    const select = await setUp();
    await select.setValue('Fiji');
    await expect(select.setValue('Chad')).rejects.toThrow('"Chad" is disabled, so it cannot be chosen.');
    await expect(select.setValue('Mali')).rejects.toThrow('No option of "Pick" matches "Mali"');
    await expect(select.clear()).rejects.toThrow('"Pick" is not clearable.');
    expect(await select.getValue()).toBe('Fiji');
  });
});
