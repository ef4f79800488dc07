import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { fireEvent, screen, within } from '@testing-library/dom';
import { change, mount } from '../test-support/mount';
import { NtSelect } from './public-api';

const OFFICES = [
  { id: 1, name: 'Oslo', region: 'Europe', closed: false },
  { id: 2, name: 'Lima', region: 'Americas', closed: false },
  { id: 3, name: 'Rome', region: 'Europe', closed: true },
];

const select = () => screen.getByRole<HTMLSelectElement>('combobox');
const shown = () => select().selectedOptions[0].text;
const listed = (parent = select() as HTMLElement) =>
  within(parent)
    .getAllByRole<HTMLOptionElement>('option')
    .map((option) => option.text);

async function start(attributes = '', value: unknown = null) {
  const control = new FormControl(value);
  const mounted = await mount(
    `<nt-select label="Office" [formControl]="control" [options]="options()" valueWith="id" displayWith="name" ${attributes} />`,
    { imports: [NtSelect], members: () => ({ control, options: signal<object[]>(OFFICES) }) },
  );
  return { ...mounted, control };
}

describe('nt-select', () => {
  it('starts on an empty option, which it offers no more once there is a choice', async () => {
    const { user } = await start('placeholder="Choose"');
    expect(shown()).toBe('Choose');
    await user.selectOptions(select(), 'Lima');
    expect(listed()).toEqual(['Oslo', 'Lima', 'Rome']);
  });

  it('is cleared by its empty option when clearable', async () => {
    const { user, control } = await start('clearable', 2);
    await user.selectOptions(select(), screen.getByRole('option', { name: 'No selection' }));
    expect([control.value, shown()]).toEqual([null, '']);
  });

  it('has no second empty option beside one of the app', async () => {
    const { host } = await start('clearable', 1);
    await change(() => host.options.set([{ id: null, name: 'None' }, ...OFFICES]));
    expect(listed()).toEqual(['None', 'Oslo', 'Lima', 'Rome']);
  });

  it('brings each group together', async () => {
    const { user, control } = await start('groupWith="region"');
    expect(listed(screen.getByRole('group', { name: 'Europe' }))).toEqual(['Oslo', 'Rome']);
    await user.selectOptions(select(), 'Lima');
    expect(control.value).toBe(2);
  });

  it.each(['disabledWith="closed"', 'readonly'])('with %s, undoes a choice that a script forces', async (attribute) => {
    const { control } = await start(attribute, 1);
    expect(screen.getByRole('option', { name: 'Rome' })).toBeDisabled();
    await change(() => fireEvent.change(select(), { target: { value: '3' } }));
    expect([control.value, shown(), control.dirty]).toEqual([1, 'Oslo', false]);
  });

  it('puts back a choice that the app refuses', async () => {
    const { user, control } = await start('', 1);
    control.valueChanges.subscribe(() => control.setValue(1, { emitEvent: false }));
    await user.selectOptions(select(), 'Lima');
    expect(shown()).toBe('Oslo');
  });

  it('follows its choice when the options are put in another order', async () => {
    const { user, host } = await start();
    await user.selectOptions(select(), 'Oslo');
    await change(() => host.options.set(OFFICES.toReversed()));
    expect(shown()).toBe('Oslo');
  });

  it('names the control for several choices', async () => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    await start('multiple');
    expect(error).toHaveBeenCalledWith(expect.stringMatching(/^NT0512: .*nt-combobox/), expect.anything());
  });
});
