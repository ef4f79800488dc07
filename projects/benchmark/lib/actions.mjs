// What is done to a page. Each action that is timed goes through `probe(step, action)`, and its outcome is checked.
/* global document */
import assert from 'node:assert/strict';

export const untimed = (step, action) => action();

// Not Playwright's locators: they put a script of their own into the page, and onto its heap.
const countVisible = ({ page }, selector) =>
  page.evaluate(
    (selector) =>
      [...document.querySelectorAll(selector)].filter((element) =>
        element.checkVisibility({ visibilityProperty: true }),
      ).length,
    selector,
  );

async function expectErrors(tab, app, count) {
  assert.equal(await countVisible(tab, '[data-error]'), count, `${count} errors must be visible.`);
  if (app.submits)
    assert.equal(await countVisible(tab, '[data-summary] a'), count, `The summary must list ${count} errors.`);
}

const errorsAt = (app, size) => (app.scene === 'radios' ? 1 : size);

/** Waits out timers and animations, which the next step would otherwise pay for. */
export async function rest({ page, call }, milliseconds = 400) {
  await page.waitForTimeout(milliseconds);
  await page.evaluate(() =>
    Promise.allSettled(document.getAnimations().map(({ finished }) => finished)).then(() => {}),
  );
  await call('settle');
}

export async function create(tab, app, size, probe, step = 'create') {
  await probe(step, () => tab.call('create', size));
  assert.equal(await countVisible(tab, '[data-row]'), size, `${size} rows must be visible.`);
  await expectErrors(tab, app, 0);
}

export async function showErrors(tab, app, size, probe) {
  await probe('errors', () => tab.call(app.submits ? 'submit' : 'touch'));
  await expectErrors(tab, app, errorsAt(app, size));
  if (app.submits) {
    assert(
      await tab.page.evaluate(() => !!document.activeElement.closest('[data-summary]')),
      'The summary must have the focus.',
    );
  }
}

export const focusFirst = ({ page }) => page.evaluate(() => document.querySelector('[data-row] input').focus());

export const press = ({ page, call }, key, probe, step) =>
  probe(step, async () => {
    await page.keyboard.press(key);
    await call('settle');
  });

/** Clears the focused field's error with one key: an "a" in a text box, or the space bar on a radio. */
export async function fixFirst(tab, app, size, probe) {
  await press(tab, app.scene === 'radios' ? 'Space' : 'a', probe, 'edit');
  await expectErrors(tab, app, errorsAt(app, size) - 1);
}

export async function destroy(tab, probe) {
  await probe('destroy', () => tab.call('destroy'));
  assert.equal(await countVisible(tab, '[data-row]'), 0, 'No row may be left.');
}
