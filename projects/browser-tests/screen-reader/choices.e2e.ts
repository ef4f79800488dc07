import { expect, test } from './support/test';

test('a checkbox has its name, state and hint, and then its error', async ({ reader }) => {
  await reader.open('speech-choices', '#terms');
  await reader.press('Tab', 'Accept the terms check box not checked required', 'You can withdraw');
  expect(await reader.everything()).not.toMatch(/invalid|Error/);
  await reader.press('Tab', 'Select all');
  await reader.press('shift+Tab', 'Accept the terms', 'invalid entry', 'Error: This field is required');
  await reader.press('space', /^checked/);
});

test('a mixed checkbox is checked and unchecked', async ({ reader, browserName }) => {
  const checkAndUncheck = async (name) => {
    await reader.press('Tab', `${name} check box partially checked`);
    await reader.press('space', /^checked/);
    await reader.press('space', /checked/);
    return reader.everything();
  };
  await reader.open('speech-choices', '#mixed');
  const ours = await checkAndUncheck('Select all');
  await expect(reader.page.getByLabel('Select all')).toHaveJSProperty('indeterminate', false);
  // Chromium never tells Orca that a box has stopped being mixed, so there the measure is a plain input.
  expect(ours).toBe(browserName === 'chromium' ? await checkAndUncheck('Plain input') : 'not checked');
});

test('each checkbox of a group has the hint and the error of the group', async ({ reader }) => {
  await reader.open('speech-choices', 'nt-checkbox-group');
  await reader.press('Tab', 'Toppings', 'Olives check box not checked required', 'Choose any', 'With stones');
  await reader.press('Tab', 'Nothing check box', 'Choose any');
  await reader.press('Tab', 'Contact by');
  await reader.press('shift+Tab', 'Toppings', 'Nothing', 'invalid entry', 'Error: This field is required');
});

test('a radio has the hint and the error of its group, and none of what it reveals', async ({ reader }) => {
  await reader.open('speech-choices', 'nt-radio-group');
  await reader.press('Tab', 'Contact by', 'Email', 'not selected radio button', 'Choose one', 'Within a day');
  await reader.press('Tab', 'Done');
  await reader.press('shift+Tab', 'Contact by', 'Email', 'Error: This field is required');
  // In browse mode, Orca keeps the arrow keys for reading.
  await reader.press('Insert+a', 'Focus mode');
  await reader.press('Down', /Phone\. selected radio button/, 'Choose one');
  await reader.press('Tab', 'Number entry', 'With the area code');
  expect(await reader.everything()).not.toContain('Choose one');
  await reader.press('shift+Tab', 'Phone', 'Choose one');
  expect(await reader.everything()).not.toMatch(/area code|Error/);
});

test('a switch is on or off, and has its error', async ({ reader }) => {
  await reader.open('speech-controls', 'nt-switch');
  await reader.press('Tab', 'Alerts switch off', 'Sent by email');
  await reader.press('space', /^on\b/);
  await reader.press('space', /^off\b/);
  await reader.press('Tab', 'Alerts: This field is required');
  await reader.press('shift+Tab', 'Alerts switch off', 'Sent by email', 'Error: This field is required');
});
