import { expect, test, times } from './support/test';

test('a text input and a native select have their names, values and hints', async ({ reader, browserName }) => {
  await reader.open('speech-form', 'form');
  await reader.press('Tab', 'Full name entry required', 'As on your passport');
  expect(await reader.everything()).not.toMatch(/invalid|Error/);
  await reader.type('Al');
  await reader.press('Tab', 'Country combo box', 'None', 'Where you live');
  // Chromium's list is themed, and the first arrow key opens it.
  const isThemed = browserName === 'chromium';
  if (isThemed) await reader.press('Down', 'None');
  expect(await reader.everything()).not.toContain('Choose a country');
  await reader.press('Down', 'France');
  if (isThemed) await reader.press('Return', 'France');
  await reader.press('Tab', 'Send push button');
  expect(await reader.everything()).not.toContain('Choose a country');
});

test('an error on blur is spoken once after the next field, and again on return', async ({ reader }) => {
  await reader.open('speech-form', 'form');
  await reader.press('Tab', 'Full name');
  await reader.press('Tab', 'Country combo box', 'Full name: This field is required');
  expect(times(await reader.everything(), 'This field is required')).toBe(1);
  await reader.press('Tab', 'Send push button', 'Country: Choose a country');
  expect(times(await reader.everything(), 'Choose a country')).toBe(1);

  await reader.press('shift+Tab', 'Country combo box', 'Where you live', 'Error: Choose a country');
  await reader.press('shift+Tab', 'Full name', 'invalid entry', 'As on your passport', 'Error: This field is required');
  // It is no news when the field is left a second time.
  expect(await reader.everything()).not.toContain('Choose a country');
});

test('in a modal dialog, an error on blur is spoken once, and again on return', async ({ reader }) => {
  await reader.open('speech-form', '#invite');
  await reader.press('Tab', 'Invite push button');
  await reader.press('Return');
  await expect(reader.page.getByLabel('Guest')).toBeFocused();
  await reader.press('Tab', 'Note entry', 'Guest: This field is required');
  expect(times(await reader.everything(), 'This field is required')).toBe(1);
  await reader.press('shift+Tab', 'Guest entry', 'invalid entry', 'Error: This field is required');
  await reader.press('Tab', 'Note entry');
  // This form has no summary, so a failed submit goes to the field.
  await reader.press('Return', 'Guest entry', 'Error: This field is required');
});

test('the summary reads its title and each error once, and its links lead to the fields', async ({ reader }) => {
  await reader.open('speech-form', 'form');
  await reader.press('Tab', 'Full name');
  await reader.press('Return', 'There is a problem', /Full name: This field is required ?\. Country: Choose a country/);
  const speech = await reader.everything();
  expect(['a problem', 'is required', 'a country'].map((phrase) => times(speech, phrase))).toEqual([1, 1, 1]);
  await reader.press('Tab', 'Full name: This field is required link');
  await reader.press('Tab', 'Country: Choose a country link');
  await reader.press('Return', 'Country combo box', 'Error: Choose a country');
});
