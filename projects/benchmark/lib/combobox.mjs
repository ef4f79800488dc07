// Typing in a combobox, at two numbers of options.
/* global document */
import assert from 'node:assert/strict';
import { press, rest, untimed } from './actions.mjs';
import { FEW_OPTIONS, MANY_OPTIONS } from './catalogue.mjs';

/** Each key, with the share of the app's options that then match. Both sizes always have a full list to draw. */
const KEYS = [
  ['o', 1],
  ['s', 1 / 4],
  ['Backspace', 1],
  ['d', 1 / 4],
  ['Backspace', 1],
  ['m', 1 / 4],
  ['Backspace', 1],
  ['n', 1],
];

const countMatches = ({ page }) =>
  page.evaluate(() => Number(document.querySelector('[role=option]')?.getAttribute('aria-setsize')));

async function createCombobox(tab, size) {
  await tab.call('create', size);
  await tab.page.evaluate(() => document.querySelector('[role=combobox]').focus());
}

export async function verifyCombobox(tab) {
  await createCombobox(tab, MANY_OPTIONS);
  await tab.page.getByRole('combobox', { name: 'Station' }).fill('lodz station 9998');
  await tab.page.getByRole('option', { name: 'Łódź station 9998' }).click();
  assert.equal(await tab.call('firstValue'), 'Łódź station 9998');
}

/** Steps are named with their size, as in `keystroke@1000`. */
export async function comboboxScenario(tab, app, probe) {
  async function life(size, probe) {
    await createCombobox(tab, size);
    await rest(tab, 50);
    for (const [index, [key, share]] of KEYS.entries()) {
      await press(tab, key, probe, `${index ? 'keystroke' : 'first'}@${size}`);
      assert.equal(await countMatches(tab), size * share, `After "${key}", ${size * share} options must match.`);
    }
    await tab.call('destroy');
  }

  await life(MANY_OPTIONS, untimed);
  for (let round = 0; round < 3; round++) for (const size of [FEW_OPTIONS, MANY_OPTIONS]) await life(size, probe);
}
