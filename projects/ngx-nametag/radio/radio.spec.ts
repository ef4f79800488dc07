import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { screen } from '@testing-library/dom';
import { change, mount } from '../test-support/mount';
import { NtRadio, NtRadioGroup } from './public-api';

const imports = [NtRadio, NtRadioGroup];
const radio = (name: string) => screen.getByRole<HTMLInputElement>('radio', { name });
const chosen = () =>
  screen.queryAllByRole<HTMLInputElement>('radio', { checked: true }).map((r) => r.labels?.[0].textContent);

it("describes each group, and its radios, with that group's hint", async () => {
  await mount(
    ['A', 'B']
      .map((n) => `<nt-radio-group label="${n}" hint="Hint ${n}"><nt-radio value="1" label="${n}1" /></nt-radio-group>`)
      .join(''),
    { imports },
  );
  expect(screen.getByRole('radiogroup', { name: 'B' })).toHaveAccessibleDescription('Hint B');
  expect(radio('A1')).toHaveAccessibleDescription('Hint A');
});

describe('with objects as options', () => {
  const fresh = (...ids: string[]) => ids.map((id) => ({ id }));
  const start = () =>
    mount(
      `<nt-radio-group label="Plan" [formControl]="plan" [compareWith]="same">
        @for (option of options(); track option.id + version()) {<nt-radio [value]="option" [label]="option.id" />}
      </nt-radio-group>`,
      {
        imports,
        members: () => ({
          plan: new FormControl<{ id: string } | null>(null),
          options: signal(fresh('a', 'b')),
          version: signal(0),
          same: (a: { id: string }, b: { id: string }) => a.id === b.id,
        }),
      },
    );

  it('checks the equal copy, and gives the model an object', async () => {
    const { host, user } = await start();
    await change(() => host.plan.setValue({ id: 'b' }));
    expect(chosen()).toEqual(['b']);
    await user.click(radio('a'));
    expect(host.plan.value).toBe(host.options()[0]);
  });

  it('has fresh options follow the group', async () => {
    const { host, user } = await start();
    await user.click(radio('b'));
    await change(() => (host.plan.disable(), host.version.set(1), host.options.set(fresh('c', 'b'))));
    expect(chosen()).toEqual(['b']);
    expect(radio('c')).toBeDisabled();
    expect(radio('c').name).toBe(radio('b').name);
  });
});

it('goes back to the old choice when the app refuses the new one', async () => {
  const size = new FormControl('a');
  size.valueChanges.subscribe(() => size.setValue('a', { emitEvent: false }));
  const { user } = await mount(
    '<nt-radio-group label="Size" [formControl]="size"><nt-radio value="a" label="a" /><nt-radio value="b" label="b" /></nt-radio-group>',
    { imports, members: () => ({ size }) },
  );
  await user.click(radio('b'));
  expect(chosen()).toEqual(['a']);
});

it('takes false as an answer to a required question', async () => {
  const { user } = await mount(
    '<nt-radio-group label="Sure?" required><nt-radio [value]="false" label="No" /></nt-radio-group>',
    { imports },
  );
  await user.click(radio('No'));
  await user.click(document.body);
  expect(radio('No')).not.toHaveAttribute('aria-invalid');
});

it('passes a shared name on to the next group when the first goes', async () => {
  const { host } = await mount(
    `<form>@for (row of rows(); track row) {
      <nt-radio-group label="Size" name="size" [value]="row"><nt-radio [value]="row" [label]="row" /></nt-radio-group>
    }</form>`,
    { imports, members: () => ({ rows: signal(['a', 'b']) }) },
  );
  expect(chosen()).toEqual(['a', 'b']);
  await change(() => host.rows.set(['b']));
  expect([...new FormData(document.forms[0])]).toEqual([['size', 'b']]);
});
