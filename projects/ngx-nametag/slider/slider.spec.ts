import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { form, max, min } from '@angular/forms/signals';
import { fireEvent, screen } from '@testing-library/dom';
import { BINDINGS } from '../test-support/bindings';
import { change, mount } from '../test-support/mount';
import { NtSlider } from './public-api';

const imports = [NtSlider];
const thumbs = () => screen.getAllByRole<HTMLInputElement>('slider');
const move = (index: number, value: number) => change(() => fireEvent.input(thumbs()[index], { target: { value } }));
const shown = () => document.querySelector('.nt-slider-value')!.textContent!.trim();

async function start(attributes: string, initial: unknown) {
  const members = { control: new FormControl(initial), setting: signal<unknown>(undefined) };
  const { user, root } = await mount(
    `<form ngNoForm><nt-slider label="Size" name="size" [formControl]="control" ${attributes} /></form>`,
    { imports, members: () => members },
  );
  return { user, posted: () => new FormData(root.querySelector('form')!).getAll('size'), ...members };
}

describe.each(BINDINGS)('a value that nt-slider cannot show, with $name', (binding) => {
  it.each([
    [150, /100/],
    [-5, /0/],
    [2.5, /stops at, like 3/],
    ['big', /saved value cannot be used/],
  ])('keeps %j, and stops a submit until it is moved', async (value, message) => {
    const logged = jest.spyOn(console, 'error').mockImplementation().mockClear();
    const { host, user } = await mount(
      `<form ntForm ${binding.form} (ntSubmit)="submitted(get())">
        <nt-slider label="Size" ${binding.control('value')} /><button>Send</button>
      </form>`,
      { imports, members: () => binding.create(value) },
    );
    await user.click(screen.getByRole('button'));
    expect(host.get()).toBe(value);
    expect(thumbs()[0]).toHaveAccessibleDescription(message);
    expect(host.submitted).not.toHaveBeenCalled();
    expect(`${logged.mock.calls}`.includes('NT0402')).toBe(value === 'big');
    await move(0, 40);
    await user.click(screen.getByRole('button'));
    expect(host.submitted.mock.calls).toEqual([[40]]);
  });
});

it('shows, speaks and posts the value that the model holds, and not where the thumb had to stand', async () => {
  const { posted } = await start('', 150);
  expect([thumbs()[0].value, shown(), posted()]).toEqual(['100', '150', ['150']]);
  expect(thumbs()[0]).toHaveAttribute('aria-valuetext', '150');
});

it('stays empty and pristine when focus only passes through', async () => {
  const { user, control, posted } = await start('', null);
  await user.tab();
  await user.tab();
  expect([control.value, control.dirty, control.touched, shown(), posted()]).toEqual([
    null,
    false,
    true,
    'Not set',
    [''],
  ]);
});

it('is not made dirty by a press that moves nothing', async () => {
  const { user, control } = await start('range', [20, 60]);
  await user.click(thumbs()[0]);
  expect(control.dirty).toBe(false);
});

it('is not touched by a move from one thumb to the other', async () => {
  const { user, control } = await start('range', [20, 60]);
  await user.tab();
  await user.tab();
  expect(thumbs()[1]).toHaveFocus();
  expect(control.touched).toBe(false);
});

it('keeps the end that it cannot show while the other is moved', async () => {
  const { control } = await start('range', [20, 150]);
  await move(0, 30);
  expect(control.value).toEqual([30, 150]);
  expect(control.hasError('max')).toBe(true);
});

it('validates again when a limit changes', async () => {
  const { control, setting } = await start('[max]="setting()"', 80);
  await change(() => setting.set(50));
  expect([control.value, control.hasError('max')]).toEqual([80, true]);
  await change(() => setting.set(200));
  expect([thumbs()[0].value, control.valid]).toEqual(['80', true]);
});

it('is named rightly when it becomes a range, and when it stops being one', async () => {
  const { setting } = await start('[range]="setting()" hint="In metres"', null);
  await change(() => setting.set(true));
  expect(screen.getByRole('group', { name: 'Size' })).toBeInTheDocument();
  expect(thumbs()[0]).toHaveAccessibleName('Size, minimum');
  expect(thumbs()[1]).toHaveAccessibleName('Size, maximum');
  await change(() => setting.set(false));
  expect(screen.getByRole('slider', { name: 'Size' })).toHaveAccessibleDescription('In metres');
  expect(document.querySelectorAll(`[id="${thumbs()[0].id}"]`)).toHaveLength(1);
});

it('takes its ends from a schema, and shows a broken limit once', async () => {
  const members = () => ({
    size: form(signal(500), (path) => {
      min(path, 200);
      max(path, 400);
    }),
  });
  const { host } = await mount('<nt-slider label="Size" [formField]="size" />', { imports, members });
  await change(() => host.size().markAsTouched());
  expect([thumbs()[0].min, thumbs()[0].max]).toEqual(['200', '400']);
  expect(host.size().errors()).toHaveLength(1);
});

it.each([
  ['step="0.0001" max="1"', 0.0005, '0.0005'],
  [`step="0.005" max="1" [format]="{ style: 'percent' }"`, 0.125, '12.5%'],
  [`locale="de" max="5000" [format]="{ style: 'currency', currency: 'EUR' }"`, 1200, '1.200,00\u00a0€'],
  [`range [format]="{ style: 'unit', unit: 'meter' }"`, [5, 5], '5 m – 5 m'],
])('with %s writes %j as %s', async (attributes, value, text) => {
  await start(attributes, value);
  expect(shown()).toBe(text);
});

it.each([
  ['step="0"', /NT0404.*step/s],
  ['min="few"', /NT0404.*min/s],
  ['min="10" max="5"', /NT0404.*max/s],
  [`[format]="{ style: 'currency' }"`, /NT0403/],
  ['locale="en_GB"', /NT0401/],
])('explains %s in development, and still works', async (attributes, message) => {
  const logged = jest.spyOn(console, 'error').mockImplementation();
  const { control } = await start(attributes, null);
  await move(0, 10);
  expect(control.value).toBe(10);
  expect(`${logged.mock.calls}`).toMatch(message);
});
