import type { Locator, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';

const BOX = '.nt-box, .nt-control:not(.nt-box > *), .nt-otp-boxes, .nt-options, .nt-slider';
const EVERYTHING = { messages: 'below', labels: 'side', density: 'compact', marker: 'optional' };

const input = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const label = (page: Page, text: string) => page.locator('.nt-label').getByText(text, { exact: true });
const fieldOf = (page: Page, text: string) => label(page, text).locator('..');
const boxOf = (page: Page, text: string) => fieldOf(page, text).locator(BOX).first();
const rectOf = (target: Locator) => target.evaluate((element) => element.getBoundingClientRect().toJSON());
/** Firefox reports `attr()` as it is written, and Chromium its result. */
const markerOf = (element: Locator) =>
  element.evaluate((label) =>
    getComputedStyle(label, '::after').content.replace(/attr\(([\w-]+)\)/, (_, name) => label.getAttribute(name) ?? ''),
  );
const styleOf = (target: Locator, ...names: string[]) =>
  target.evaluate((element, all) => all.map((name) => getComputedStyle(element).getPropertyValue(name)), names);

function setLayout(target: Locator, layout: Record<string, string>) {
  return target.evaluate((element, entries) => {
    for (const [name, value] of entries) element.setAttribute(`data-nt-${name}`, value);
  }, Object.entries(layout));
}

async function openWith(page: Page, layout: Record<string, string> = {}) {
  await open(page, '/layout');
  await setLayout(page.locator('main'), layout);
}

async function showMessages(page: Page) {
  await page.getByRole('switch', { name: 'Messages' }).check();
  await expect(input(page, 'Text')).toHaveAccessibleDescription(/A hint Error: An error/);
}

for (const [density, height] of Object.entries({ regular: 44, compact: 32 })) {
  test(`${density} boxes in a row are level and ${height} px high, with and without messages`, async ({ page }) => {
    await openWith(page, { messages: 'below', density });
    await page.locator('#fields').evaluate((fields) => fields.classList.add('row'));
    const measure = () =>
      page.locator('#fields > *').evaluateAll(
        (fields, selector) =>
          fields.map((field) => {
            const box = field.querySelector(selector)!.getBoundingClientRect();
            const top = box.top - field.parentElement!.getBoundingClientRect().top;
            return { name: field.querySelector('.nt-label')!.textContent, top, height: box.height };
          }),
        BOX,
      );
    const boxes = await measure();
    expect(boxes.length).toBeGreaterThan(21);
    const level = boxes.map(({ name }) => ({
      name,
      top: expect.closeTo(boxes[0].top, 1),
      height: expect.closeTo(height, 1),
    }));
    expect(boxes).toEqual(level);
    await showMessages(page);
    expect(await measure()).toEqual(level);
    expect((await rectOf(page.getByRole('button', { name: 'Save' }))).height).toBe(height);
  });
}

test('a native date or time is as wide as other boxes', async ({ page }) => {
  await openWith(page);
  const { width } = await rectOf(boxOf(page, 'Text'));
  for (const type of ['date', 'time', 'datetime-local']) {
    expect((await rectOf(boxOf(page, `Native ${type}`))).width).toBe(width);
  }
});

test('each prefix and suffix is inside its box', async ({ page }) => {
  await openWith(page);
  const affixes = await page.locator('#fields :is([ntPrefix], [ntSuffix])').all();
  expect(affixes.length).toBeGreaterThan(7);
  for (const affix of affixes) {
    await expect(affix.locator('..')).toHaveClass(/nt-box/);
    const [inner, box] = [await rectOf(affix), await rectOf(affix.locator('..'))];
    expect(
      Math.min(inner.left - box.left, box.right - inner.right, inner.top - box.top, box.bottom - inner.bottom),
    ).toBeGreaterThan(0);
  }
});

test('a field draws one box around an input and the affixes beside it', async ({ page }) => {
  await openWith(page, { messages: 'below' });
  await showMessages(page);
  const field = fieldOf(page, 'Bare affixes');
  const [prefix, text, suffix, hint] = await Promise.all(
    ['[ntPrefix]', 'input', '[ntSuffix]', 'nt-hint'].map((selector) => rectOf(field.locator(selector))),
  );
  const box = await field.evaluate((element) => {
    const { width, height } = getComputedStyle(element, '::before');
    return { width: parseFloat(width), height: parseFloat(height) };
  });
  expect(box).toEqual({ width: (await rectOf(boxOf(page, 'Text'))).width, height: 44 });
  expect([prefix.top + prefix.bottom, suffix.top + suffix.bottom]).toEqual(Array(2).fill(text.top + text.bottom));
  expect(suffix.right - prefix.left).toBeLessThan(box.width);
  expect(hint.top).toBeGreaterThan(text.bottom);
});

test("the manual's recipe for Angular Material uses only variables that its theme has", async ({ page }) => {
  const recipe = /### Angular Material.*?```css(.*?)```/s.exec(readFileSync('docs/theming.md', 'utf8'))![1];
  await openWith(page);
  await page.addStyleTag({ path: 'node_modules/@angular/material/prebuilt-themes/azure-blue.css' });
  await page.addStyleTag({ content: recipe });
  const names = recipe.match(/--mat-sys-[\w-]+/g)!;
  expect(await styleOf(page.locator('html'), ...names)).not.toContain('');
  expect((await rectOf(boxOf(page, 'Text'))).height).toBe(56);
  await expectNoAxeViolations(page);
});

test('messages go below, unless a nearer attribute says above', async ({ page }) => {
  await openWith(page, { messages: 'below' });
  await showMessages(page);
  await setLayout(fieldOf(page, 'Password'), { messages: 'above' });
  for (const [name, below] of Object.entries({ Text: true, Segments: true, 'Own box': true, Password: false })) {
    const error = await rectOf(fieldOf(page, name).locator('nt-error, nt-errors'));
    expect(error.top > (await rectOf(boxOf(page, name))).top, name).toBe(below);
  }
});

test('a regular part of a compact page has the sizes of the root', async ({ page }) => {
  await openWith(page, { density: 'compact' });
  await page.addStyleTag({ content: ':root { --nt-control-height: 50px }' });
  await setLayout(fieldOf(page, 'Number'), { density: 'regular' });
  expect((await rectOf(boxOf(page, 'Text'))).height).toBe(32);
  expect((await rectOf(boxOf(page, 'Number'))).height).toBe(50);
});

test('labels stand beside one column of inputs, and above them when there is no room', async ({ page }) => {
  await openWith(page, { labels: 'side', messages: 'below' });
  const names = await page.locator('#fields > * > .nt-label').allTextContents();
  const { left } = await rectOf(input(page, 'Terms'));
  for (const name of names) {
    const [text, box] = [await rectOf(label(page, name)), await rectOf(boxOf(page, name))];
    expect(box.left, name).toBe(left);
    expect(text.right, name).toBeLessThan(left);
    const firstLineMiddle = text.top + 12;
    expect(Math.abs(firstLineMiddle - (box.top + box.bottom) / 2), name).toBeLessThan(3);
  }
  expect((await rectOf(label(page, 'Revealed'))).left).toBe((await rectOf(boxOf(page, 'Revealed'))).left);

  await page.locator('main').evaluate((main) => main.style.setProperty('width', '304px'));
  for (const name of names) {
    const [text, box] = [await rectOf(label(page, name)), await rectOf(boxOf(page, name))];
    expect(text.bottom, name).toBeLessThanOrEqual(box.top);
    expect(box.left, name).toBe(text.left);
  }
  expect(await page.locator('main').evaluate((main) => main.scrollWidth)).toBe(304);
});

test('a label suffix is beside the label, and no part of the name', async ({ page }) => {
  await openWith(page);
  for (const name of ['Text', 'Terms']) {
    const [text, suffix] = [
      await rectOf(label(page, name)),
      await rectOf(fieldOf(page, name).locator('[ntLabelSuffix]')),
    ];
    expect(suffix.left - text.right).toBeCloseTo(4);
    expect(suffix.top).toBe(text.top);
    await expect(input(page, name)).toHaveAccessibleName(name);
  }
});

test('the optional marker takes the place of the required one', async ({ page }) => {
  await openWith(page);
  expect(await markerOf(label(page, 'Text'))).toContain('*');
  expect(await markerOf(label(page, 'Number'))).toBe('none');
  await setLayout(page.locator('main'), { marker: 'optional' });
  await setLayout(fieldOf(page, 'Code'), { marker: 'required' });
  for (const name of ['Number', 'Segments', 'Own box'])
    expect(await markerOf(label(page, name))).toContain('(optional)');
  for (const name of ['Text', 'Code', 'Week', 'Tea', 'Messages', 'Read-only']) {
    expect(await markerOf(label(page, name)), name).toBe('none');
  }
});

test("the optional marker is in the app's language, from the server on", async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/optional-marker');
  const markers = () => Promise.all(['Ville', 'Pays'].map((name) => markerOf(label(page, name))));
  const inBoth = (text: string) => [expect.stringContaining(text), expect.stringContaining(text)];
  await expect(label(page, 'Pays')).toHaveAttribute('data-nt-optional', '(facultatif)');
  await release();
  await page.getByRole('button').click();
  await expect(label(page, 'Ville')).toHaveAttribute('data-nt-optional', '(opcional)');
  expect(await markers()).toEqual(inBoth('(opcional)'));
});

test('read-only and disabled differ in edge, fill and text', async ({ page }) => {
  await openWith(page);
  const look = async (name: string) => [
    ...(await styleOf(boxOf(page, name), 'border-top-style', 'background-color')),
    ...(await styleOf(input(page, name), 'color')),
  ];
  const disabled = await look('Disabled');
  expect((await look('Read-only')).filter((value) => disabled.includes(value))).toEqual([]);
});

test('a read-only number shows no step buttons', async ({ page }) => {
  await openWith(page);
  await expect(fieldOf(page, 'Number').getByRole('button', { name: /crease/ })).toHaveCount(2);
  await expect(fieldOf(page, 'Total').getByRole('button')).toHaveCount(0);
});

test("a field that is a row of a framework's grid keeps its layout", async ({ page }) => {
  await openWith(page);
  await fieldOf(page, 'Own box').evaluate((field) => {
    const style = document.createElement('style');
    style.textContent = '@layer framework { .grid-row { display: flex } .col-3 { flex: none; width: 200px } }';
    document.head.prepend(style);
    field.classList.add('grid-row');
    field.firstElementChild!.classList.add('col-3');
  });
  const text = await rectOf(label(page, 'Own box'));
  expect(text.width).toBe(200);
  expect((await rectOf(boxOf(page, 'Own box'))).left).toBe(text.right);
});

test('a clear button empties its box, and leaves focus there', async ({ page }) => {
  await openWith(page);
  for (const name of ['Text', 'Password', 'Number', 'Textarea', 'Code', 'Colour']) {
    await page.getByRole('button', { name: `Clear ${name}`, exact: true }).click();
    await expect(input(page, name)).toHaveValue('');
    await expect(input(page, name)).toBeFocused();
  }
  await expect(page.getByRole('button', { name: /^Clear (Text|Read-only|Disabled)/ })).toHaveCount(0);
});

test('a range shows both its dates whole at 320 px beside a clear button, which empties them', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await openWith(page);
  const boxes = [input(page, 'Start date'), input(page, 'End date')];
  for (const box of boxes) await box.fill('12/28/2028');
  const clear = page.getByRole('button', { name: 'Clear Date range' });
  await expect(clear).toBeVisible();
  for (const box of boxes) expect(await box.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
  await clear.click();
  for (const box of boxes) await expect(box).toHaveValue('');
  await expect(boxes[0]).toBeFocused();
});

test('a wrapper that is a field has one gap after it', async ({ page }) => {
  await open(page, '/speech-wrappers');
  const next = await rectOf(page.getByRole('group', { name: 'Contact' }));
  expect(next.top - (await rectOf(boxOf(page, 'Full name'))).bottom).toBeCloseTo(24);
});

test('segments are native radios and checkboxes, by key and by pointer, and keep their width', async ({ page }) => {
  await openWith(page);
  const { width } = await rectOf(fieldOf(page, 'Hour'));
  await page.getByRole('radio', { name: 'Week' }).press('ArrowLeft');
  await expect(page.locator('input[type=radio]:focus')).toHaveAccessibleName('Hour');
  await expect(input(page, 'Hour')).toBeChecked();
  expect(await styleOf(label(page, 'Hour'), 'outline-style')).toEqual(['solid']);
  expect((await rectOf(fieldOf(page, 'Hour'))).width).toBe(width);
  await label(page, 'Bold').click();
  await input(page, 'Italic').press('Space');
  await expect(fieldOf(page, 'Styles').locator('input[type=checkbox]:checked')).toHaveCount(2);
});

test('in forced colours, chosen, plain, disabled and invalid segments differ @chromium', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await openWith(page);
  const look = async (name: string) =>
    `${await styleOf(fieldOf(page, name), 'background-color')} ${await styleOf(label(page, name), 'color')}`;
  expect(new Set([await look('Hour'), await look('Week'), await look('Term')]).size).toBe(3);
  const tickOf = (name: string) => input(page, name).evaluate((radio) => getComputedStyle(radio, '::before').content);
  expect([await tickOf('Hour'), await tickOf('Week')]).toEqual(['none', '""']);
  await showMessages(page);
  expect(await styleOf(boxOf(page, 'Segments'), 'border-top-style')).toEqual(['dashed']);
});

test('every compact target is at least 24 px each way', async ({ page }) => {
  await openWith(page, EVERYTHING);
  const small = await page.locator('main :is(input:not([type=hidden]), button, select, textarea)').evaluateAll((all) =>
    all
      .filter((target) => {
        const { width, height } = target.getBoundingClientRect();
        return target.checkVisibility() && Math.min(width, height) < 24;
      })
      .map((target) => target.outerHTML),
  );
  expect(small).toEqual([]);
});

test('no layout changes what is spoken, or fails axe @chromium', async ({ page }) => {
  await openWith(page);
  await showMessages(page);
  const spoken = await page.locator('main').ariaSnapshot();
  for (const [name, value] of Object.entries(EVERYTHING)) {
    await setLayout(page.locator('main'), { [name]: value });
    expect(await page.locator('main').ariaSnapshot()).toBe(spoken);
    await expectNoAxeViolations(page);
  }
});
