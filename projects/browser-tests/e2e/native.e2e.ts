import type { Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences, sendNatively } from './support/entry';

const INITIAL = { room: '', seats: 2, start: '', lunch: false, layout: 'circle' };
const ENTERED = { room: 'Barn', seats: 3, start: '09:30', lunch: true, layout: 'circle' };

const model = async (page: Page) => JSON.parse(await page.getByTestId('model').innerText());
const chosen = (page: Page, label: string) => page.getByLabel(label).locator('option:checked');

async function enter(page: Page) {
  await page.getByLabel('Room').focus();
  // An arrow key would open a themed list, and choose nothing yet.
  for (const key of ['b', 'Tab', 'ArrowRight']) await page.keyboard.press(key);
  await page.getByLabel('Start').fill('09:30');
  await page.getByLabel('Lunch').press('Space');
}

test('entries reach the model, and a reset puts back both', async ({ page }) => {
  await open(page, '/native');
  await enter(page);
  await expect.poll(() => model(page)).toEqual(ENTERED);
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect.poll(() => model(page)).toEqual(INITIAL);
  await expect(page.getByLabel('Seats')).toHaveValue('2');
  await expect(page.getByLabel('Layout')).toHaveValue('circle');
  await expect(page.getByLabel('Room')).toHaveValue('');
});

test('a required select with no choice stops a submit, and takes focus with its error', async ({ page }) => {
  await open(page, '/native');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByLabel('Room')).toBeFocused();
  await expect(page.getByLabel('Room')).toHaveAccessibleDescription(/All have a projector Error: .*required/);
  await expect(page.getByTestId('sent')).toHaveText('false');
  await expectNoAxeViolations(page);
});

test('opening the themed list of a select does not leave it, and a click outside does @chromium', async ({ page }) => {
  await open(page, '/native');
  const room = page.getByLabel('Room');
  await room.press('Space');
  await expect(room.getByRole('option', { name: 'Choose a room' })).toBeFocused();
  await expect(room).toHaveClass(/ng-untouched/);
  // The first click may only close the list.
  await page.mouse.click(1200, 600, { clickCount: 2 });
  await expect(room).toHaveAttribute('aria-invalid', 'true');
});

test('half a time is an error, not an empty answer', async ({ page }) => {
  await open(page, '/native');
  await page.getByLabel('Room').selectOption('Barn');
  await page.getByLabel('Start').pressSequentially('09');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByLabel('Start')).toHaveAccessibleDescription('Error: Enter a complete, valid value');
  await expect(page.getByTestId('sent')).toHaveText('false');
  await page.getByLabel('Start').fill('09:30');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByTestId('sent')).toHaveText('true');
});

test("the server's HTML shows the model's choices, and hydration changes none", async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/native');
  const expectChoices = async () => {
    await expect(chosen(page, 'Layout')).toHaveText('Circle');
    await expect(chosen(page, 'Signal Forms')).toHaveText('Barn');
    await expect(chosen(page, 'ngModel')).toHaveText('Barn');
  };
  await expect(page.getByLabel('Room')).toHaveAccessibleDescription('All have a projector');
  await expectChoices();
  const ids = await idsAndReferences(page);
  await release();
  await expectChoices();
  expect(await model(page)).toEqual(INITIAL);
  expect(await idsAndReferences(page)).toEqual(ids);
});

test('the server marks each choice of a multiple select', async ({ page }) => {
  await openWithScriptsHeld(page, '/native');
  await expect(chosen(page, 'Overflow')).toHaveText(['Barn', 'Cellar']);
});

for (const room of ['Attic', 'Cellar']) {
  test(`choices made before hydration stay and reach each kind of model: ${room}`, async ({ page }) => {
    const release = await openWithScriptsHeld(page, '/native');
    await enter(page);
    for (const label of ['Signal Forms', 'ngModel']) await page.getByLabel(label).selectOption({ label: room });
    await release();
    await expect.poll(() => model(page)).toEqual(ENTERED);
    await expect(page.getByTestId('others')).toHaveText(`${room} ${room}`);
    await expect(chosen(page, 'Room')).toHaveText('Barn');
    for (const label of ['Signal Forms', 'ngModel']) await expect(chosen(page, label)).toHaveText(room);
  });
}

test('without scripts, a native form posts each value', async ({ page }) => {
  await openWithScriptsHeld(page, '/native');
  await enter(page);
  expect(await sendNatively(page)).toEqual({ ...ENTERED, seats: '3', lunch: 'on' });
});
