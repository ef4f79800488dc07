import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { form, maxDate, minDate } from '@angular/forms/signals';
import { CalendarDate, parseDate } from '@internationalized/date';
import { screen } from '@testing-library/dom';
import { NtDateAdapter, NtDateInput, provideNtDates } from 'ngx-nametag/date';
import { change, mount } from '../test-support/mount';
import { NtDatePicker } from './public-api';

const imports = [NtDateInput, NtDatePicker];
const boxes = () => screen.getAllByRole<HTMLInputElement>('textbox');
const shown = () =>
  boxes()
    .map((box) => box.value.padStart(2, '0'))
    .join('/');

const AS_CALENDAR_DATE: NtDateAdapter<CalendarDate> = { toDay: String, fromDay: (day) => parseDate(day) };
const AS_TIMESTAMP: NtDateAdapter<number> = {
  toDay: (time) => new Date(time).toISOString().slice(0, 10),
  fromDay: (day, previous) => Date.parse(day) + ((previous ?? 0) % 864e5),
};

describe.each([
  ['nt-date-picker', '/'],
  ['nt-date-input', '{Tab}'],
])('the type of a day in %s', (tag, separator) => {
  async function start(attributes: string, members: () => object, providers = []) {
    const template = `<${tag} label="Due" locale="en-GB" ${attributes} />`;
    const { user, host } = await mount(template, { imports, members, providers });
    const retype = async (text: string) => {
      for (const box of boxes()) await user.clear(box);
      await user.type(boxes()[0], text.replaceAll('/', separator));
      await user.click(document.body);
    };
    return { user, host, retype };
  }

  async function bind(attributes: string, value: unknown, members = {}, providers = []) {
    const control = new FormControl<unknown>(value);
    return {
      control,
      ...(await start(`[formControl]="control" ${attributes}`, () => ({ control, ...members }), providers)),
    };
  }

  afterEach(() => jest.restoreAllMocks());

  it('is a Date at local midnight, when the app provides that default', async () => {
    const { control, retype } = await bind('', null, {}, [provideNtDates({ valueAs: 'date' })]);
    await retype('4/3/2026');
    expect(control.value).toEqual(new Date(2026, 2, 4));
  });

  it('keeps the time of day through text that is no date, and never changes the app’s object', async () => {
    const stored = new Date(2026, 2, 4, 23, 45, 6, 7);
    const { control, retype } = await bind('valueAs="date"', stored);
    expect(shown()).toBe('04/03/2026');
    await retype('5/7/2027');
    expect([control.value, stored]).toEqual([new Date(2027, 6, 5, 23, 45, 6, 7), new Date(2026, 2, 4, 23, 45, 6, 7)]);
  });

  it('stays the same object when the same day is typed again', async () => {
    const stored = new Date(2026, 2, 4, 9);
    const { control, retype } = await bind('valueAs="date"', stored);
    await retype('4/3/2026');
    expect(control.value).toBe(stored);
  });

  it('takes no time of day from a record that was there before', async () => {
    const { control, retype } = await bind('valueAs="date"', new Date(2026, 2, 4, 9));
    await retype('4/3/20');
    await change(() => control.setValue(null));
    await retype('4/3/2026');
    expect(control.value).toEqual(new Date(2026, 2, 4));
  });

  it('leaves the text alone when a store hands back a copy of what was typed', async () => {
    const { user, host } = await start('valueAs="date" [value]="due()" (valueChange)="store($event)"', () => {
      const due = signal<Date | null>(null);
      return { due, store: (date) => due.set(date && new Date(date)) };
    });
    await user.type(boxes()[0], '4/mar/2026'.replaceAll('/', separator));
    expect([host.due(), shown()]).toEqual([new Date(2026, 2, 4), expect.stringContaining('mar')]);
  });

  it.each([
    [AS_CALENDAR_DATE, new CalendarDate(2026, 3, 4), '04/03/2026', new CalendarDate(2027, 7, 5)],
    [AS_TIMESTAMP, Date.UTC(2026, 2, 4, 9), '04/03/2026', Date.UTC(2027, 6, 5, 9)],
    [AS_TIMESTAMP, 0, '01/01/1970', Date.UTC(2027, 6, 5)],
  ])('is what an adapter makes of it (%#)', async (adapter, stored, text, edited) => {
    const { control, retype } = await bind('[valueAs]="adapter"', stored, { adapter });
    expect(shown()).toBe(text);
    await retype('5/7/2027');
    expect(control.value).toEqual(edited);
  });

  it.each([
    ['string', '2026-03-04'],
    ['string', new Date(2026, 2, 4, 18)],
    ['date', '2026-03-04'],
    ['date', new Date(2026, 2, 4, 18)],
    [AS_TIMESTAMP, Date.UTC(2026, 2, 4, 18)],
  ])('has limits of whole days, in either form (%#)', async (valueAs, limit) => {
    const { control, retype } = await bind('[valueAs]="valueAs" [min]="limit" [max]="limit"', null, { valueAs, limit });
    await retype('3/3/2026');
    expect(boxes()[0]).toHaveAccessibleDescription(/Enter 4 March 2026 or later/);
    await retype('5/3/2026');
    expect(boxes()[0]).toHaveAccessibleDescription(/Enter 4 March 2026 or earlier/);
    await retype('4/3/2026');
    expect(control.valid).toBe(true);
  });

  it('has limits for a string under Signal Forms', async () => {
    const { host, retype } = await start('[formField]="due" minDate="2026-03-04"', () => ({ due: form(signal(null)) }));
    await retype('3/3/2026');
    expect(host.due().errors()).toMatchObject([{ kind: 'minDate' }]);
    await retype('4/3/2026');
    expect([host.due().value(), host.due().valid()]).toEqual(['2026-03-04', true]);
  });

  it('takes a schema’s limits for a Date, whose own days are valid whatever their time', async () => {
    const { host, retype } = await start('[formField]="due" valueAs="date"', () => ({
      due: form(signal<Date | null>(null), (path) => {
        minDate(path, new Date(2026, 2, 4, 18), { message: 'Too soon' });
        maxDate(path, new Date(2026, 2, 9));
      }),
    }));
    await retype('3/3/2026');
    expect(host.due().errors()).toMatchObject([{ kind: 'minDate', message: 'Too soon' }]);
    await retype('4/3/2026');
    expect([host.due().value(), host.due().valid()]).toEqual([new Date(2026, 2, 4, 18), true]);
    await retype('10/3/2026');
    expect(boxes()[0]).toHaveAccessibleDescription(/Enter 9 March 2026 or earlier/);
    await retype('9/3/2026');
    expect([host.due().value(), host.due().valid()]).toEqual([new Date(2026, 2, 9), true]);
  });

  it.each([
    ['string', new Date(2026, 2, 4), /NT0405.*valueAs="date"/],
    ['date', '2026-03-04', /NT0405.*must be a valid Date/],
  ])('as %s, shows the day of the other form and says what is wrong', async (valueAs, stored, message) => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    const { control } = await bind(`valueAs="${valueAs}"`, stored);
    expect([shown(), control.value, control.hasError('dateStored')]).toEqual(['04/03/2026', stored, true]);
    expect(error.mock.calls[0][0]).toMatch(message);
  });
});
