// Typing in a combobox, at two numbers of options.
/* global document */
import assert from 'node:assert/strict';
import { rest, untimed } from './actions.mjs';
import { FEW_OPTIONS, MANY_OPTIONS } from './catalogue.mjs';

/** The keys that are typed into the names of each script, and the language that has the app make such names. */
const SCRIPTS = {
  latin: { language: 'en', keys: ['o', 's', 'Backspace', 'd', 'Backspace', 'm', 'Backspace', 'n'] },
  cyrillic: { language: 'ru', keys: ['о', 'с', 'Backspace', 'р', 'Backspace', 'м', 'Backspace', 'к'] },
};

/** The share of the options that match after each key. Both sizes always have a full list to draw. */
const SHARES = [1, 1 / 4, 1, 1 / 4, 1, 1 / 4, 1, 1];

/** Playwright's keyboard has no Cyrillic keys. */
async function press({ page, cdp, call }, key) {
  if (key === 'Backspace') {
    await page.keyboard.press(key);
  } else {
    await cdp.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key });
    await cdp.send('Input.dispatchKeyEvent', { type: 'keyUp', key });
  }
  await call('settle');
}

const countMatches = ({ page }) =>
  page.evaluate(() => Number(document.querySelector('[role=option]')?.getAttribute('aria-setsize')));

async function createCombobox(tab, size, language) {
  await tab.page.evaluate((tag) => document.documentElement.setAttribute('lang', tag), language);
  await tab.call('create', size);
  await tab.page.evaluate(() => document.querySelector('[role=combobox]').focus());
}

export async function verifyCombobox(tab) {
  await createCombobox(tab, MANY_OPTIONS, 'en');
  await tab.page.getByRole('combobox', { name: 'Station' }).fill('lodz station 9998');
  await tab.page.getByRole('option', { name: 'Łódź station 9998' }).click();
  assert.equal(await tab.call('firstValue'), 'Łódź station 9998');
}

/** Steps are named with their script and size, as in `keystroke-latin@1000`. */
export async function comboboxScenario(tab, app, probe) {
  async function life(script, size, probe) {
    const { language, keys } = SCRIPTS[script];
    await createCombobox(tab, size, language);
    await rest(tab, 50);
    for (const [index, key] of keys.entries()) {
      const count = size * SHARES[index];
      await probe(`${index ? 'keystroke' : 'first'}-${script}@${size}`, () => press(tab, key));
      assert.equal(await countMatches(tab), count, `After "${key}", ${count} options must match.`);
    }
    await tab.call('destroy');
  }

  for (const script of Object.keys(SCRIPTS)) {
    await life(script, MANY_OPTIONS, untimed);
    for (let round = 0; round < 3; round++) {
      for (const size of [FEW_OPTIONS, MANY_OPTIONS]) await life(script, size, probe);
    }
  }
}
