import type { Page } from '@playwright/test';
import fc from 'fast-check';
import { expect, open, test } from './support';

/** Each zone with days on which its clocks skipped midnight, or the hour before it. */
const ZONES: Record<string, string[]> = {
  'Pacific/Pago_Pago': [],
  'America/Los_Angeles': [],
  'America/Havana': ['2024-03-10'],
  'America/Santiago': ['2024-09-08'],
  'America/Sao_Paulo': ['2017-10-15', '2018-11-04'],
  'America/Nuuk': ['2024-03-30', '2024-03-31'],
  'Asia/Beirut': ['2024-03-31'],
  'Asia/Kathmandu': ['1986-01-01'],
  'Pacific/Kiritimati': ['1995-01-01'],
};

const between = (min: string, max: string) =>
  fc
    .date({ min: new Date(min), max: new Date(max), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10));
const trip = (day: fc.Arbitrary<string>) =>
  fc.record({ day, minutes: fc.oneof(fc.constantFrom(0, 1410), fc.nat(1439)) });

/** Runs in the page. Writes a day to the model, then types what the screen shows over another day at that time. */
async function roundTrip({ day, minutes }) {
  const { controls } = window['zonesForm'];
  const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const [year, month, dayOfMonth] = day.split('-').map(Number);
  const noon = new Date(2000, 0, 1, 12);
  noon.setFullYear(year, month - 1, dayOfMonth);
  const other = new Date(2001, 0, 15, 0, minutes);
  const inputs = [...document.querySelectorAll<HTMLInputElement>('nt-date-picker .nt-input, nt-date-input .nt-input')];

  window['zonesForm'].patchValue({ text: day, date: noon, boxes: noon });
  await drawn();
  const shown = inputs.map((input) => input.value);
  window['zonesForm'].patchValue({ text: '2001-01-15', date: other, boxes: other });
  await drawn();
  for (const [i, input] of inputs.entries()) {
    for (const value of ['', shown[i]]) {
      input.value = value;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
  }
  const dayOf = (date) =>
    [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((n, i) => `${n}`.padStart(i ? 2 : 4, '0')).join('-');
  const dates = [controls.date.value, controls.boxes.value];
  return {
    shown: shown[1],
    days: [controls.text.value, ...dates.map(dayOf)],
    // Where the clocks skipped that very time, it moves by the hour that they skipped.
    keepsTime: dates.every((date) => Math.abs(date.getHours() * 60 + date.getMinutes() - minutes) <= 60),
  };
}

const chosenDay = (page: Page) => page.getByRole('group', { name: 'Chosen' }).getByRole('gridcell', { selected: true });

for (const [timezoneId, oddDays] of Object.entries(ZONES)) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId });

    test('a day survives the trip from the model to the screen and back', async ({ page }) => {
      await open(page, '/csr/date-zones');
      const days = fc.oneof(between('0001-01-01', '9999-12-31'), between('1996-01-01', '2040-01-01'));
      const examples = oddDays.flatMap((day) => [0, 30, 1410].map((minutes): [object] => [{ day, minutes }]));
      const property = fc.asyncProperty(trip(days), async ({ day, minutes }) => {
        expect(await page.evaluate(roundTrip, { day, minutes })).toEqual({
          shown: day.split('-').reverse().join('/'),
          days: [day, day, day],
          keepsTime: true,
        });
      });
      await fc.assert(property, { seed: 20241103, numRuns: 25, examples });
    });
  });
}

// The two disagree about the fixture's day and month, so at least one differs from the server, wherever that is.
for (const [timezoneId, text, name] of [
  ['Pacific/Pago_Pago', '29/11/2024', /29 November 2024/],
  ['Pacific/Kiritimati', '01/12/2024', /1 December 2024/],
] as const) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId });

    test('hydrates to the local day, and tabbing through changes nothing', async ({ page }) => {
      await open(page, '/date-zones');
      await expect(page.getByRole('textbox', { name: 'As date' })).toHaveValue(text);
      await expect(page.getByRole('textbox', { name: 'As text' })).toHaveValue('30/11/2024');
      await expect(chosenDay(page).getByRole('button')).toHaveAccessibleName(name);
      const today = await page.evaluate(() => new Date().toLocaleDateString('sv'));
      const empty = page.getByRole('group', { name: 'Empty' });
      await expect(empty.locator('[aria-current]')).toHaveAttribute('data-day', today);

      const before = await page.evaluateHandle(() => window['zonesForm'].value);
      const last = page.getByRole('button', { name: 'Last' });
      while (!(await last.evaluate((button) => button.matches(':focus')))) await page.keyboard.press('Tab');
      const after = await before.evaluate((values) => {
        const { controls, pristine, touched } = window['zonesForm'];
        const changed = Object.keys(values).filter((key) => controls[key].value !== values[key]);
        return { changed, pristine, touched, time: +values.date };
      });
      expect(after).toEqual({ changed: [], pristine: true, touched: true, time: Date.UTC(2024, 10, 30, 10, 30) });
    });
  });
}
