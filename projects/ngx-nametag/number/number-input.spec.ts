import { LiveAnnouncer } from '@angular/cdk/a11y';
import { signal } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { form, min } from '@angular/forms/signals';
import { screen } from '@testing-library/dom';
import { BINDINGS } from '../test-support/bindings';
import { change, mount } from '../test-support/mount';
import { NtNumberInput } from './public-api';

const imports = [NtNumberInput];
const box = () => screen.getByRole<HTMLInputElement>('textbox');

async function start(attributes = '', initial: unknown = null) {
  const members = { control: new FormControl(initial), locale: signal('en-GB') };
  const { user } = await mount(
    `<nt-number-input label="Amount" [formControl]="control" [locale]="locale()" ${attributes} />`,
    { imports, members: () => members },
  );
  return { user, ...members };
}

describe.each(BINDINGS)('unreadable text in nt-number-input with $name', (binding) => {
  const start = () =>
    mount(
      `<form ntForm ${binding.form} (ntSubmit)="submitted()">
        <nt-number-input label="Amount" ${binding.control('value')} />
        <button>Send</button><button type="reset">Clear</button>
      </form>`,
      { imports, members: () => binding.create(null) },
    );

  it('stays as typed, with its own error alone, and stops a submit', async () => {
    const { host, user } = await start();
    await user.type(box(), '7,25{Enter}');
    expect(box()).toHaveValue('7,25');
    expect(host.get()).toBeNull();
    expect(box()).toHaveAccessibleDescription(
      'Error: Check the commas, points and spaces. Write the number like 1,234.5',
    );
    expect(host.submitted).not.toHaveBeenCalled();
  });

  it('gives way to a value from the app, and does not come back', async () => {
    const { host, user } = await start();
    await user.type(box(), 'abc{Tab}');
    await change(() => host.set(5));
    expect(box()).toHaveValue('5');
    expect(box()).toBeValid();
    await change(() => host.set(null));
    expect(box()).toHaveValue('');
  });

  it('is dropped by a reset', async () => {
    const { host, user } = await start();
    await user.type(box(), 'abc{Tab}');
    await (host.reset ? change(host.reset) : user.click(screen.getByText('Clear')));
    expect(box()).toHaveValue('');
    expect(box()).toBeValid();
  });
});

describe('nt-number-input', () => {
  it('calls letters in an optional field an error, until they are cleared', async () => {
    const { user, control } = await start();
    await user.type(box(), 'abc{Tab}');
    expect(control.hasError('numberUnreadable')).toBe(true);
    await user.clear(box());
    expect(control.valid).toBe(true);
  });

  it('leaves text alone while it is typed, and formats it on blur', async () => {
    const { user, control } = await start(`[format]="{ style: 'currency', currency: 'GBP' }"`);
    await user.type(box(), '1234.5');
    expect([box().value, control.value]).toEqual(['1234.5', 1234.5]);
    await user.tab();
    expect(box()).toHaveValue('£1,234.50');
  });

  it.each([
    ['min="1" max="10"', '11', 11, 'Enter 10 or less'],
    [`min="0.1" [format]="{ style: 'percent' }"`, '5%', 0.05, 'Enter 10% or more'],
    ['[format]="{ maximumFractionDigits: 0 }"', '1.5', 1.5, 'Enter a whole number'],
    [
      `[format]="{ style: 'currency', currency: 'GBP' }"`,
      '£1.005',
      1.005,
      'Enter a number with at most 2 decimal places',
    ],
  ])('with %s keeps %s, and says what is wrong', async (attributes, text, value, message) => {
    const { user, control } = await start(attributes);
    await user.type(box(), `${text}{Tab}`);
    expect([box().value, control.value]).toEqual([text, value]);
    expect(box()).toHaveAccessibleDescription(`Error: ${message}`);
  });

  it('leaves half-typed text alone when the window loses focus', async () => {
    const { user, control } = await start();
    await user.type(box(), '12.');
    jest.spyOn(document, 'hasFocus').mockReturnValue(false);
    await change(() => box().dispatchEvent(new FocusEvent('blur')));
    await user.keyboard('5');
    expect(control.value).toBe(12.5);
  });

  it('words the limit of a validator as the field writes it', async () => {
    const { user, control } = await start(`[format]="{ style: 'percent' }"`);
    control.addValidators(Validators.max(0.5));
    await user.type(box(), '60{Tab}');
    expect(box()).toHaveAccessibleDescription('Error: Enter 50% or less');
  });

  it('takes its limit from a schema, and shows one error for it', async () => {
    const { user } = await mount('<nt-number-input label="Amount" [formField]="tree" />', {
      imports,
      members: () => ({ tree: form(signal<number | null>(null), (path) => min(path, 1000)) }),
    });
    await user.type(box(), '5{Tab}');
    expect(box()).toHaveAccessibleDescription('Error: Enter 1,000 or more');
    expect(box()).toHaveAttribute('inputmode', 'decimal');
  });

  it('holds the model back until blur with updateOn', async () => {
    const control = new FormControl(5, { updateOn: 'blur' });
    const { user } = await mount('<nt-number-input label="Amount" [formControl]="control" />', {
      imports,
      members: () => ({ control }),
    });
    await user.type(box(), 'x');
    expect([box().value, control.value]).toEqual(['5x', 5]);
    await user.tab();
    expect([box().value, control.value, control.valid]).toEqual(['5x', null, false]);
  });

  it.each([
    ['', 'text'],
    ['min="-5"', 'text'],
    ['min="0"', 'decimal'],
    ['min="0" [format]="{ maximumFractionDigits: 0 }"', 'numeric'],
  ])('with "%s" asks for the %s keypad', async (attributes, inputmode) => {
    await start(attributes);
    expect(box()).toHaveAttribute('inputmode', inputmode);
  });

  it('steps by keys and buttons, and says each value', async () => {
    const announce = jest.spyOn(LiveAnnouncer.prototype, 'announce').mockResolvedValue();
    const { user, control } = await start('step="0.1"', 0.1);
    await user.type(box(), '{ArrowUp}{ArrowUp}{PageDown}');
    await user.click(screen.getByRole('button', { name: 'Increase Amount' }));
    expect(announce.mock.calls.map(([text]) => text)).toEqual(['0.2', '0.3', '−0.7', '−0.6']);
    expect([box().value, control.value, control.dirty]).toEqual(['-0.6', -0.6, true]);
  });

  it('does not step over unreadable text', async () => {
    const { user } = await start();
    await user.type(box(), '7,25{ArrowUp}');
    expect(box()).toHaveValue('7,25');
  });

  it('does not step while read-only', async () => {
    const { user, control } = await start('readonly', 5);
    await user.type(box(), '{ArrowUp}');
    await user.click(screen.getByRole('button', { name: 'Increase Amount' }));
    expect(control.value).toBe(5);
  });

  it('rewrites its value when the locale changes, and reads nothing again', async () => {
    const { user, control, locale } = await start();
    await user.type(box(), '1,234');
    await change(() => locale.set('de-DE'));
    expect([box().value, control.value]).toEqual(['1.234', 1234]);
    await user.clear(box());
    await user.type(box(), '7.25');
    await change(() => locale.set('en-GB'));
    await user.tab();
    expect([box().value, control.value, control.valid]).toEqual(['7.25', null, false]);
  });

  it.each(['12', NaN, Infinity, true])('keeps the model %p, and says that it is no number', async (value) => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    const { user, control } = await start('', value);
    await user.type(box(), '{ArrowUp}{Tab}');
    expect(control.value).toBe(value);
    expect(box()).toHaveAccessibleDescription(/saved value cannot be used/);
    expect(error.mock.calls[0][0]).toMatch(/NT0402: The value must be a finite number or null/);
  });

  it.each([
    ['locale="en_GB"', /NT0401.*"en_GB"/],
    ['locale="xx"', /NT0401.*"xx"/],
    [`[format]="{ style: 'currency' }"`, /NT0403.*Currency code is required/],
    ['format="1.2-2"', /NT0403.*must be an object/],
    ['step="0"', /NT0404: step is ignored/],
    ['min="low"', /NT0404: min is ignored/],
  ])('explains %s, and still shows its value', async (attributes, message) => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    await mount(`<nt-number-input label="Amount" [value]="1234.5" ${attributes} />`, { imports });
    expect(box()).toHaveValue('1,234.5');
    expect(error.mock.calls.map(([text]) => text)).toEqual([expect.stringMatching(message)]);
  });
});

it('has no step buttons without `steppers`, and still steps by key', async () => {
  const { user, control } = await start('steppers="false"', 1);
  expect(screen.queryByRole('button')).toBeNull();
  await user.type(box(), '{ArrowUp}');
  expect(control.value).toBe(2);
});
