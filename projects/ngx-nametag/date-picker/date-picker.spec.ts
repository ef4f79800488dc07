import { signal } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { screen } from '@testing-library/dom';
import { provideNtMessages } from 'ngx-nametag';
import { NT_MESSAGES_DE } from 'ngx-nametag/locales';
import { change, mount } from '../test-support/mount';
import { NtCalendar, NtDatePicker, NtDateRangePicker } from './public-api';

const box = (name?: string) => screen.getByRole<HTMLInputElement>('textbox', { name });
const opener = () => document.querySelector<HTMLElement>('.nt-calendar-button')!;
const day = (iso: string) => document.querySelector<HTMLElement>(`[data-day="${iso}"]`)!;
const atFault = () => ['Start date', 'End date'].filter((name) => box(name).hasAttribute('aria-invalid'));

async function start(tag: string, attributes: string, value: unknown = null, providers = []) {
  const control = new FormControl<unknown>(value, Validators.required);
  const full = signal(['2024-11-16']);
  const locale = attributes.includes('locale') ? '' : 'locale="en-GB"';
  const mounted = await mount(
    `<${tag} label="Due" ${locale} ${attributes} [formControl]="control" [disabledWith]="isFull" />`,
    {
      imports: [NtCalendar, NtDatePicker, NtDateRangePicker],
      members: () => ({ control, isFull: (iso: string) => full().includes(iso) }),
      providers,
    },
  );
  return { ...mounted, control, full };
}

describe('nt-date-picker', () => {
  const picker = (attributes = '', value: unknown = null, providers = []) =>
    start('nt-date-picker', attributes, value, providers);

  it('reads a date in the order in which it shows one, and writes it afresh when left', async () => {
    const { user, control } = await picker();
    expect(box()).toHaveAccessibleDescription('Format: DD/MM/YYYY');
    await user.type(box(), '3.11.2024');
    expect([control.value, box().value]).toEqual(['2024-11-03', '3.11.2024']);
    await user.tab();
    expect([box().value, control.touched]).toEqual(['03/11/2024', true]);
  });

  it.each([
    ['soon', null, 'Enter a date, like 18/04/2027'],
    ['31/11/2024', null, 'The day must be a number from 1 to 30'],
    ['16/11/2024', '2024-11-16', /Saturday,? 16 November 2024 is not available/],
    ['01/01/2031', '2031-01-01', 'Enter 31 December 2030 or earlier'],
  ])('keeps "%s", with one error that says why', async (text, value, message) => {
    const { user, control, root } = await picker('max="2030-12-31"');
    await user.type(box(), `${text}{Tab}`);
    expect([box().value, control.value, control.valid]).toEqual([text, value, false]);
    expect(root.querySelectorAll('.nt-error')).toHaveLength(1);
    expect(root.querySelector('.nt-error')).toHaveTextContent(message);
  });

  it('shows the error on a Tab to its clear button', async () => {
    const { user } = await picker('clearable');
    await user.type(box(), 'soon');
    await user.tab();
    expect(screen.getByRole('button', { name: 'Clear Due' })).toHaveFocus();
    expect(box()).toHaveAccessibleDescription(/Enter a date, like/);
  });

  it('validates again when the excluded days change', async () => {
    const { control, full } = await picker('', '2024-11-15');
    await change(() => full.set(['2024-11-15']));
    expect(control.hasError('dateUnavailable')).toBe(true);
  });

  it('shows no error on the way from an empty box into the calendar', async () => {
    const { user, control } = await picker('max="2024-11-30"');
    await user.type(box(), '{Tab}{Enter}');
    expect([day('2024-11-30'), control.touched]).toEqual([document.activeElement, false]);
    await user.keyboard('{Escape}{Tab}');
    expect(box()).toHaveAccessibleDescription(/required/);
  });

  it('replaces unreadable text with a picked day', async () => {
    const { user, control } = await picker('max="2024-11-30"');
    await user.type(box(), 'soon{Alt>}{ArrowDown}{/Alt}{ArrowLeft}{Enter}');
    expect([box().value, control.value, control.valid]).toEqual(['29/11/2024', '2024-11-29', true]);
    expect(box()).toHaveFocus();
  });

  it('stays pristine when the chosen day is picked again', async () => {
    const stored = new Date(2024, 10, 15, 9);
    const { user, control } = await picker('valueAs="date"', stored);
    await user.click(opener());
    await user.click(day('2024-11-15'));
    expect([control.value === stored, control.pristine, screen.queryByRole('dialog')]).toEqual([true, true, null]);
  });

  it('closes its calendar when it is disabled', async () => {
    const { user, control } = await picker();
    await user.click(opener());
    await change(() => control.disable());
    expect(screen.queryByRole('dialog')).toBeNull();
  });

  it('speaks the app’s language', async () => {
    const { user } = await picker('locale="de"', '2024-11-15', [provideNtMessages(NT_MESSAGES_DE)]);
    expect(box()).toHaveAccessibleDescription('Format: TT.MM.JJJJ');
    await user.click(opener());
    expect(day('2024-11-15')).toHaveAccessibleName('Freitag, 15. November 2024, ausgewählt');
  });
});

it.each(['nt-date-picker', 'nt-date-range-picker', 'nt-calendar'])('%s tells its form of a new limit', async (tag) => {
  const control = new FormControl(null);
  const limit = signal(new Date(2024, 10, 3));
  await mount(`<${tag} label="Due" [formControl]="control" [minDate]="limit()" />`, {
    imports: [NtCalendar, NtDatePicker, NtDateRangePicker],
    members: () => ({ control, limit }),
  });
  const heard = jest.fn();
  control.statusChanges.subscribe(heard);
  await change(() => limit.set(new Date(2024, 10, 3, 12)));
  expect(heard).not.toHaveBeenCalled();
  await change(() => limit.set(new Date(2024, 10, 4)));
  expect(heard).toHaveBeenCalledTimes(1);
});

describe('nt-calendar', () => {
  it.each([
    ['en-US', 'Sunday', '2024-11-01', '1', 30],
    ['de', 'Montag', '2024-11-01', '1', 30],
    ['ar-EG', 'السبت', '2024-11-01', '١', 30],
    ['fa', 'شنبه', '2024-10-22', '۱', 30],
    ['th', 'วันอาทิตย์', '2024-11-01', '1', 30],
  ])('in %s starts the week on %s and the month on %s', async (locale, weekday, first, number, length) => {
    const { root } = await start('nt-calendar', `locale="${locale}"`, '2024-11-15');
    const days = root.querySelectorAll('[data-day]');
    expect(root.querySelector('th')).toHaveAttribute('abbr', weekday);
    expect([days[0], days[0].textContent, days.length]).toEqual([day(first), number, length]);
  });

  it('opens at today, and marks it', async () => {
    await start('nt-calendar', '');
    const today = day(new Date().toLocaleDateString('sv'));
    expect(today).toHaveAttribute('aria-current', 'date');
    expect(today).toHaveAccessibleName(/, today$/);
    expect(today.tabIndex).toBe(0);
  });

  it('goes on from a day that a screen reader has focused', async () => {
    const { user, control } = await start('nt-calendar', '', '2024-11-15');
    await change(() => day('2024-11-20').focus());
    await user.keyboard('{ArrowRight}{Enter}');
    expect(control.value).toBe('2024-11-21');
  });

  it('lets the keys pass an excluded day, which cannot be chosen', async () => {
    const { user, control } = await start('nt-calendar', '', '2024-11-15');
    await change(() => day('2024-11-15').focus());
    await user.keyboard('{ArrowRight}{Enter}');
    expect([control.value, control.pristine]).toEqual(['2024-11-15', true]);
    await user.keyboard('{ArrowRight}{PageDown}{Enter}');
    expect([control.value, control.touched]).toEqual(['2024-12-17', false]);
  });

  it.each([
    ['0001-01-01', '{ArrowLeft}{ArrowUp}{PageUp}'],
    ['9999-12-31', '{ArrowRight}{ArrowDown}{PageDown}'],
  ])('goes no further than %s', async (iso, keys) => {
    const { user } = await start('nt-calendar', '', iso);
    await change(() => day(iso).focus());
    await user.keyboard(keys);
    expect(day(iso)).toHaveFocus();
  });
});

describe('nt-date-range-picker', () => {
  const range = (attributes = '', value: unknown = null) => start('nt-date-range-picker', attributes, value);

  it.each([
    ['03/11/2024', '', 'End date', /Enter the end date/, null],
    ['', '05/11/2024', 'Start date', /Enter the start date/, null],
    ['03/11/2024', 'soon', 'End date', /Enter a date, like/, null],
    ['05/11/2024', '03/11/2024', 'End date', /cannot be before/, { start: '2024-11-05', end: '2024-11-03' }],
    ['16/11/2024', '18/11/2024', 'Start date', /is not available/, { start: '2024-11-16', end: '2024-11-18' }],
    ['03/11/2024', '01/01/2031', 'End date', /2030 or earlier/, { start: '2024-11-03', end: '2031-01-01' }],
  ])('keeps "%s" to "%s", with an error on %s', async (first, last, name, message, value) => {
    const { user, control } = await range('max="2030-12-31"');
    await user.type(box('Start date'), `${first}{Tab}${last}`);
    await user.click(document.body);
    expect([box('Start date').value, box('End date').value]).toEqual([first, last]);
    expect([control.value, control.valid, atFault()]).toEqual([value, false, [name]]);
    expect(box(name)).toHaveAccessibleDescription(message);
    expect(box(name)).not.toHaveAccessibleDescription(/required/);
  });

  it('shows half a range that the app has stored, and what it lacks', async () => {
    const { control } = await range('', { start: '2024-11-03', end: null });
    await change(() => control.markAsTouched());
    expect([box('Start date').value, control.valid, atFault()]).toEqual(['03/11/2024', false, ['End date']]);
  });

  it('takes a range with no days for an empty one', async () => {
    const { control } = await range('', { start: null, end: null });
    expect(Object.keys(control.errors!)).toEqual(['required']);
  });

  it('keeps the end that was not edited, and the time of the other', async () => {
    const stored = { start: new Date(2024, 10, 3, 15), end: new Date(2024, 10, 5, 11) };
    const { user, control } = await range('valueAs="date"', stored);
    await user.clear(box('End date'));
    await user.keyboard('9/11/2024');
    expect(control.value.start).toBe(stored.start);
    expect(control.value.end).toEqual(new Date(2024, 10, 9, 11));
  });

  it('picks one day as a whole range, and drops half of one on Escape', async () => {
    const stored = { start: '2024-11-03', end: '2024-11-05' };
    const { user, control } = await range('', stored);
    await user.click(opener());
    await user.click(day('2024-11-20'));
    await user.keyboard('{Escape}');
    expect([control.value === stored, control.pristine]).toEqual([true, true]);
    await user.click(opener());
    await user.dblClick(day('2024-11-21'));
    expect(control.value).toEqual({ start: '2024-11-21', end: '2024-11-21' });
  });

  it.each(['3/11/2024-5/11/2024', '2024-11-03/2024-11-05', '3 Nov 2024 to 5 Nov 2024'])(
    'spreads "%s" over both boxes',
    async (text) => {
      const { user, control } = await range();
      await user.type(box('Start date'), `${text}{Tab}`);
      expect([control.value, box('End date').value]).toEqual([
        { start: '2024-11-03', end: '2024-11-05' },
        '05/11/2024',
      ]);
    },
  );
});
