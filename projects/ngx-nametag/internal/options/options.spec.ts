import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { screen } from '@testing-library/dom';
import { NtCombobox } from 'ngx-nametag/combobox';
import { NtSelect } from 'ngx-nametag/select';
import { change, mount } from '../../test-support/mount';

const OSLO = { id: 1, name: 'Oslo' };
const LIMA = { id: 2, name: 'Lima' };
const IDS = 'valueWith="id" displayWith="name"';

const box = () => screen.getByRole<HTMLInputElement & HTMLSelectElement>('combobox');
const option = (name: string) => screen.getByRole('option', { name });
const posted = () => [...new FormData(box().form!).values()];

describe.each([
  {
    tag: 'nt-select',
    shown: () => box().selectedOptions[0].text,
    choose: (user, name) => user.selectOptions(box(), option(name)),
  },
  {
    tag: 'nt-combobox',
    shown: () => box().value || box().placeholder,
    choose: (user, name) => user.click(box()).then(() => user.click(option(name))),
  },
])('the options of $tag', ({ tag, shown, choose }) => {
  const imports = [NtCombobox, NtSelect];

  async function start(attributes: string, options: unknown[] | null, value: unknown = null) {
    const control = new FormControl(value);
    const { host, user } = await mount(
      `<form ngNoForm>
        <${tag} label="City" name="city" [formControl]="control" [options]="options()" [loading]="loading()" ${attributes} />
      </form>
      <button (click)="options().push(extra)">Add</button>`,
      {
        imports,
        members: () => ({
          control,
          options: signal(options),
          loading: signal(false),
          extra: LIMA,
          idOf: (city) => city.id,
          nameOf: (city) => city.name,
          sameId: (a, b) => a.id === b.id,
        }),
      },
    );
    return { host, user, control };
  }

  it.each([IDS, '[valueWith]="idOf" [displayWith]="nameOf"'])('hold an id and show a name: %s', async (attributes) => {
    const { user, control } = await start(attributes, [OSLO, LIMA], 2);
    expect([shown(), posted()]).toEqual(['Lima', ['2']]);
    await choose(user, 'Oslo');
    expect([control.value, shown(), posted()]).toEqual([1, 'Oslo', ['1']]);
  });

  it.each([0, '0', false, '', null, NaN, { code: 'x' }])('keep the type of the value %p', async (id) => {
    const others = [0, '0', false].filter((other) => other !== id).map((other) => ({ id: other, name: 'Other' }));
    const { user, control } = await start(IDS, [...others, OSLO, { id, name: 'Wanted' }], 1);
    await choose(user, 'Wanted');
    expect(control.value).toBe(id);
    expect(shown()).toBe('Wanted');
  });

  it.each([0, false])('take %p as an answer to a required question', async (id) => {
    const { user } = await mount(`<${tag} label="City" required [options]="options" ${IDS} />`, {
      imports,
      members: () => ({ options: [{ id, name: 'No' }] }),
    });
    await choose(user, 'No');
    await user.tab();
    expect(box()).not.toHaveAttribute('aria-invalid');
  });

  it('recognise a copy of an object, and leave it in the model', async () => {
    const copy = { ...LIMA };
    const { user, control } = await start('displayWith="name" [compareWith]="sameId"', [OSLO, LIMA], copy);
    await choose(user, 'Lima');
    expect(control.value).toBe(copy);
    expect([shown(), control.dirty]).toEqual(['Lima', false]);
  });

  it('keep a value whose option comes late, and then goes', async () => {
    const { host, control } = await start(IDS, null, 2);
    expect([shown(), posted()]).toEqual(['Loading options', ['2']]);
    await change(() => host.options.set([OSLO]));
    expect([shown(), posted()]).toEqual(['Unknown option (2)', ['2']]);
    await change(() => host.options.set([OSLO, LIMA]));
    expect(shown()).toBe('Lima');
    await change(() => host.options.set([OSLO]));
    expect([shown(), posted(), control.value, control.dirty]).toEqual(['Lima', ['2'], 2, false]);
  });

  it('name a value whose option is pushed into a plain array', async () => {
    const { user } = await start(IDS, [OSLO], 2);
    await user.click(screen.getByRole('button', { name: 'Add' }));
    expect(shown()).toBe('Lima');
  });

  it('leave a Signal Form pristine while they come and go', async () => {
    const { host } = await mount(`<${tag} label="City" [formField]="tree" [options]="options()" ${IDS} />`, {
      imports,
      members: () => ({ tree: form(signal(2)), options: signal<object[]>([]) }),
    });
    for (const options of [[OSLO, LIMA], [OSLO]]) await change(() => host.options.set(options));
    expect([shown(), host.tree().value(), host.tree().dirty()]).toEqual(['Lima', 2, false]);
  });

  it('show and post a disabled option that the app has chosen', async () => {
    await start(`${IDS} disabledWith="id"`, [OSLO, LIMA], 2);
    expect([shown(), posted()]).toEqual(['Lima', ['2']]);
  });

  it('show that they are loading while the list is closed', async () => {
    const { host } = await start(IDS, []);
    await change(() => host.loading.set(true));
    expect(document.querySelector('.nt-box > .nt-spinner')).toBeInTheDocument();
    expect(box()).toHaveAccessibleDescription('Loading options');
    await change(() => host.loading.set(false));
    expect(document.querySelector('.nt-spinner')).toBeNull();
    expect(box()).not.toHaveAccessibleDescription();
  });

  it('are reported when they have no text', async () => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    await start('valueWith="id"', [OSLO]);
    expect(error).toHaveBeenCalledWith(expect.stringMatching(/^NT0511: .*displayWith/), box());
  });
});
