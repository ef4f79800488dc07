// Shows that an app is a working, accessible form before its speed counts. It has a page of its own, because
// a page whose accessibility tree has been read is slower from then on.
import assert from 'node:assert/strict';
import { create, showErrors, untimed } from './actions.mjs';

const SIZE = 2;
const twice = (controls) => [...controls, ...controls];
const NAME_TEXTS = { described: 'textbox', hint: /As on your passport/, error: /Enter a name/ };

const SCENES = {
  rows: {
    ...NAME_TEXTS,
    controls: twice([
      'textbox Name',
      'checkbox Agree',
      'radiogroup Size',
      'radio Small',
      'radio Medium',
      'radio Large',
    ]),
    async fillIn(page) {
      await page.getByRole('textbox').first().fill('Ada');
      const [first, second] = await page.locator('[data-row]').all();
      await first.getByText('Agree').click();
      await first.getByText('Medium').click();
      await second.getByText('Large').click();
      for (const name of ['Medium', 'Large'])
        await page.getByRole('radio', { name, checked: true }).waitFor({ state: 'attached' });
    },
    value: { name: 'Ada', agree: true, size: 'm' },
  },
  fields: {
    ...NAME_TEXTS,
    controls: twice(['textbox Name']),
    fillIn: (page) => page.getByRole('textbox').first().fill('Ada'),
    value: 'Ada',
  },
  radios: {
    described: 'radio',
    hint: /One for each ticket/,
    error: /Choose a seat/,
    controls: ['radiogroup Seat', 'radio Seat 1', 'radio Seat 2'],
    fillIn: (page) => page.getByText('Seat 2').click(),
    value: 'Seat 2',
  },
};

async function controlsWith(cdp, ...roles) {
  const { nodes } = await cdp.send('Accessibility.getFullAXTree');
  return nodes.filter(({ ignored, role }) => !ignored && roles.includes(role?.value));
}

export async function verify(tab, app) {
  const scene = SCENES[app.scene ?? 'rows'];
  async function expectDescription(text) {
    for (const { description } of await controlsWith(tab.cdp, scene.described))
      assert.match(description?.value ?? '', text);
  }

  await create(tab, app, SIZE, untimed);
  const controls = await controlsWith(tab.cdp, 'textbox', 'checkbox', 'radiogroup', 'radio');
  assert.deepEqual(
    controls.map(({ role, name }) => `${role.value} ${name?.value.trim()}`).sort(),
    scene.controls.toSorted(),
  );
  await expectDescription(scene.hint);

  await showErrors(tab, app, SIZE, untimed);
  await expectDescription(scene.error);

  await scene.fillIn(tab.page);
  assert.deepEqual(await tab.call('firstValue'), scene.value);
}
