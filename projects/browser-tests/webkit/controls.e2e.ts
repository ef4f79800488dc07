import { Key } from 'selenium-webdriver';
import { type Control, controls } from './controls';
import { Field } from './support/field';
import { imitateSafariFocus } from './support/safari-focus';
import { expect, test } from './support/test';
import type { User } from './support/user';

const SUMMARY = 'nt-error-summary';
const values = Object.fromEntries(controls.map(({ name, value }) => [name, value]));

const readJson = async (user: User, selector: string) => JSON.parse((await user.text(selector)) || '{}');
const clickButton = async (user: User, name: string) => user.click(await user.find('#actions', name));

async function eachControl(user: User, action: (control: Control, field: Field) => Promise<void>) {
  for (const control of controls) await test.step(control.name, () => action(control, new Field(user, control.name)));
}

async function expectValue(user: User, { name, value }: Control) {
  await expect.poll(async () => (await readJson(user, '#model'))[name], name).toEqual(value);
}

/** Resolves to a function that lists the fields that have been invalid since, however briefly. */
async function watchErrors(user: User) {
  await user.evaluate(() => {
    const seen = new Set();
    Object.assign(window, { seen });
    new MutationObserver((changes) => {
      for (const { target } of changes)
        seen.add((target as Element).closest('[data-field]').getAttribute('data-field'));
    }).observe(document.body, { subtree: true, attributeFilter: ['aria-invalid'] });
  });
  return () => user.driver.executeScript('return [...window.seen]');
}

test('WebKit computes each control’s roles and names, before hydration and after', async ({ user }) => {
  const hydrate = await user.openWithScriptsHeld('/every-control');
  const expectOutlines = () =>
    eachControl(user, async ({ outline }, field) => expect.soft(await user.outline(field.selector)).toEqual(outline));
  await expectOutlines();
  await hydrate();
  await expectOutlines();
});

test('the keyboard alone fills in every control and sends the form', async ({ user }) => {
  await user.open('/csr/every-control');
  const invalidFields = await watchErrors(user);
  await eachControl(user, async (control, field) => {
    await user.tabInto(field.selector);
    await control.byKeyboard(field);
    await expectValue(user, control);
  });
  await user.tabInto('#actions');
  await user.press(Key.ENTER);
  await expect.poll(() => readJson(user, '#sent')).toEqual(values);
  expect(await invalidFields()).toEqual([]);
});

test('hydration keeps the ids, the focus and what was entered in every control', async ({ user }) => {
  const ids = () =>
    user.evaluate(() => [...document.querySelectorAll('form :is(input, select, textarea)[id]')].map(({ id }) => id));
  const hydrate = await user.openWithScriptsHeld('/every-control');
  await eachControl(user, async ({ byKeyboard, beforeHydration = byKeyboard, needsScripts }, field) => {
    if (needsScripts) return;
    await user.tabInto(field.selector);
    await beforeHydration(field);
  });
  const served = await ids();
  await user.tabInto('#actions');
  await hydrate();
  expect(await ids()).toEqual(served);
  expect(await user.hasFocusIn('#actions')).toBe(true);
  await eachControl(user, async ({ byPointer, needsScripts }, field) => {
    if (needsScripts) await byPointer(field);
  });
  await clickButton(user, 'Send');
  await expect.poll(() => readJson(user, '#sent')).toEqual(values);
});

for (const asSafari of [false, true]) {
  test.describe(asSafari ? 'with Safari’s focus' : 'with WebKitGTK’s own focus', () => {
    test.beforeEach(async ({ user }) => {
      await user.open('/every-control');
      if (asSafari) await user.evaluate(imitateSafariFocus);
    });

    test('the pointer fills in every control, and no click inside one counts as leaving it', async ({ user }) => {
      const invalidFields = await watchErrors(user);
      await eachControl(user, async (control, field) => {
        await user.tabInto(field.selector);
        await control.byPointer(field);
        await expectValue(user, control);
      });
      await clickButton(user, 'Send');
      await expect.poll(() => readJson(user, '#sent')).toEqual(values);
      expect(await invalidFields()).toEqual([]);
      expect(await user.hasFocusIn('#actions'), 'the clicked button has focus').toBe(!asSafari);
    });

    test('a click on a button lands, and the field that it leaves shows its error', async ({ user }) => {
      await user.tabInto('[data-field=radios]');
      await clickButton(user, 'Send');
      await expect.poll(() => user.hasFocusIn(SUMMARY)).toBe(true);

      await clickButton(user, 'Clear');
      await expect.poll(() => user.text(SUMMARY)).toBe('');
      const radios = new Field(user, 'radios');
      await user.driver.executeScript('arguments[0].focus()', await radios.find('Small'));
      await new Field(user, 'checkbox').click('Terms');
      await expect.poll(async () => (await readJson(user, '#model')).checkbox).toBe(true);
      await expect.poll(() => user.text(radios.selector)).toMatch(/Select|Choose|required/);
    });

    test('a failed submit focuses the summary, whose links lead to every control', async ({ user }) => {
      await clickButton(user, 'Send');
      await expect.poll(() => user.hasFocusIn(SUMMARY)).toBe(true);
      const [heading, ...rest] = await user.outline(SUMMARY);
      expect(heading).toBe('group: There is a problem');
      const links = rest.filter((line) => line.startsWith('link: ')).map((line) => line.replace('link: ', ''));
      expect(links).toHaveLength(controls.length);

      await eachControl(user, async (control, field) => {
        await user.click(await user.find(SUMMARY, links[controls.indexOf(control)]));
        await expect.poll(() => user.hasFocusIn(field.selector)).toBe(true);
      });
      expect(await user.text('#sent')).toBe('');
    });
  });
}
