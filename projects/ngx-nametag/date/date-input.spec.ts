import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { screen } from '@testing-library/dom';
import { BINDINGS } from '../test-support/bindings';
import { change, mount } from '../test-support/mount';
import { NtDateInput } from './public-api';

const imports = [NtDateInput];
const box = (name: string) => screen.getByRole<HTMLInputElement>('textbox', { name });
const boxes = () => screen.getAllByRole<HTMLInputElement>('textbox');
const texts = () => boxes().map((input) => input.value);
const marked = () => boxes().flatMap((input) => (input.matches('[aria-invalid]') ? input.labels![0].textContent : []));

async function start(attributes = '', initial: unknown = null) {
  const members = { control: new FormControl(initial), locale: signal('en-GB') };
  const { user } = await mount(
    `<nt-date-input label="Start" [formControl]="control" [locale]="locale()" ${attributes} /><button>Next</button>`,
    { imports, members: () => members },
  );
  return { user, ...members };
}

describe.each(BINDINGS)('an impossible date in nt-date-input with $name', (binding) => {
  const start = () =>
    mount(
      `<form ntForm ${binding.form} (ntSubmit)="submitted()">
        <nt-date-input label="Start" locale="en-GB" ${binding.control('value')} />
        <button>Send</button><button type="reset">Clear</button>
      </form>`,
      { imports, members: () => binding.create(null) },
    );

  it('stops a submit, and marks, names and focuses the box at fault', async () => {
    const { host, user } = await start();
    await user.type(box('Day'), '3{Tab}13{Tab}2024{Enter}');
    expect(host.submitted).not.toHaveBeenCalled();
    expect([host.get(), texts(), marked()]).toEqual([null, ['3', '13', '2024'], ['Month']]);
    expect(box('Month')).toHaveFocus();
    for (const input of boxes()) expect(input).toHaveAccessibleDescription(/^Error: The month must be [^:]*$/);
  });

  it('is dropped by a reset', async () => {
    const { host, user } = await start();
    await user.type(box('Day'), '3{Enter}');
    await (host.reset ? change(host.reset) : user.click(screen.getByText('Clear')));
    expect([texts(), marked()]).toEqual([['', '', ''], []]);
  });
});

describe('nt-date-input', () => {
  it('shows no error until the last box is left', async () => {
    const { user, control } = await start();
    await user.type(box('Day'), '30{Tab}Feb{Tab}2023');
    expect([control.touched, marked()]).toEqual([false, []]);
    await user.tab();
    expect([control.value, texts(), marked()]).toEqual([null, ['30', 'Feb', '2023'], ['Day']]);
    expect(box('Day')).toHaveAccessibleDescription('Error: The day must be a number from 1 to 28');
  });

  it('spreads a typed date only when its box is left', async () => {
    const { user, control } = await start();
    await user.type(box('Day'), '2024-11-15');
    expect([control.value, texts()]).toEqual(['2024-11-15', ['2024-11-15', '', '']]);
    await user.tab();
    expect([control.value, texts()]).toEqual(['2024-11-15', ['15', '11', '2024']]);
  });

  it('replaces a date with a pasted one', async () => {
    const { user, control } = await start('', '1990-01-02');
    await user.click(box('Year'));
    await user.paste('03/11/2024');
    expect([control.value, texts()]).toEqual(['2024-11-03', ['3', '11', '2024']]);
  });

  it('takes no paste while read-only', async () => {
    const { user, control } = await start('readonly', '1990-01-02');
    await user.click(box('Year'));
    await user.paste('03/11/2024');
    expect(control.value).toBe('1990-01-02');
  });

  it.each([
    ['31/12/2023', 'Error: Enter 1 January 2024 or later'],
    ['01/01/2025', 'Error: Enter 31 December 2024 or earlier'],
  ])('keeps %s, which is out of range, and marks every box', async (text, message) => {
    const { user, control } = await start('min="2024-01-01" max="2024-12-31"');
    await user.type(box('Year'), `${text}{Tab}`);
    expect([control.value, marked()]).toEqual([text.split('/').reverse().join('-'), ['Day', 'Month', 'Year']]);
    expect(box('Day')).toHaveAccessibleDescription(message);
  });

  it('marks the box that a validator names', async () => {
    const { control } = await start('', '2024-11-03');
    await change(() => {
      control.markAsTouched();
      control.setErrors({ leap: { part: 'year', message: 'Enter a leap year' } });
    });
    expect(marked()).toEqual(['Year']);
  });

  it('asks the browser for each part of a birthday', async () => {
    await start('autocomplete="section-child bday"');
    expect(boxes().map((input) => input.getAttribute('autocomplete'))).toEqual(
      ['day', 'month', 'year'].map((part) => `section-child bday-${part}`),
    );
  });

  it('keeps an id that a script adds to a box’s description', async () => {
    const { user } = await start();
    box('Day').setAttribute('aria-describedby', 'foreign');
    await user.type(box('Year'), '24{Tab}');
    expect(box('Day').getAttribute('aria-describedby')).toMatch(/^foreign \S+$/);
  });

  it('keeps its date when the locale changes, in the Gregorian calendar', async () => {
    const { user, control, locale } = await start();
    await user.type(box('Day'), '03/11/2024');
    await change(() => locale.set('en-US'));
    expect(texts()).toEqual(['11', '3', '2024']);
    await change(() => locale.set('fa'));
    expect(texts()).toEqual(['۲۰۲۴', '۱۱', '۳']);
    await user.click(document.body);
    expect(control.value).toBe('2024-11-03');
  });

  it.each(['2024-02-30', '03/11/2024', '2024-11-03T00:00:00Z', new Date(0), 20241103])(
    'keeps the model %p, and says that it is no date',
    async (value) => {
      const error = jest.spyOn(console, 'error').mockImplementation();
      const { user, control } = await start('', value);
      await user.type(box('Day'), '{Tab}{Tab}{Tab}');
      expect(control.value).toBe(value);
      expect(box('Day')).toHaveAccessibleDescription(/saved value cannot be used/);
      expect(error.mock.calls[0][0]).toMatch(/NT0405: The value must be a real day as YYYY-MM-DD/);
    },
  );

  it('explains a limit that is no date', async () => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    const { control } = await start('min="3/11/2024"', '2000-01-01');
    expect(control.valid).toBe(true);
    expect(error.mock.calls[0][0]).toMatch(/NT0406: min is ignored/);
  });
});
