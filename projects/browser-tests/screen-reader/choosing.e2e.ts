import { expect, test } from './support/test';

test('a select says its choice and its groups, and passes over a disabled option', async ({ reader }) => {
  await reader.open('choosing', '#select');
  await reader.press('Tab', 'Office combo box', 'Choose an office', 'Where you work');
  await reader.press('space', 'Choose an office');
  await reader.press('Down', 'Europe', 'Oslo');
  await reader.press('Down', 'Americas', 'Lima');
  await reader.press('Return', 'Lima');
  await expect(reader.page.locator('#office')).toHaveText('2');
});

test('a combobox says each group, and that an option is disabled', async ({ reader }) => {
  await reader.open('choosing', '#grouped');
  await reader.press('Tab', 'Branch editable combo box');
  await reader.press('Down', 'Europe', 'Oslo');
  await reader.press('Down', 'Rome', 'Unavailable');
  await reader.press('Return', 'Unavailable');
  await reader.press('Down', 'Americas', 'Lima');
  await reader.press('Return', 'Branch editable combo box', 'Lima');
});

test('a tags input says each tag as it comes and goes, and names itself after the last', async ({ reader }) => {
  await reader.open('choosing', '#tags');
  await reader.press('Tab', 'Tags editable combo box', 'Press Enter or type a comma after each item');
  await reader.type('red,', 'Added red');
  await reader.type('blue');
  await reader.press('Return', 'Added blue');
  await reader.press('BackSpace', 'Removed blue');
  await reader.press('shift+Tab', 'Remove red push button');
  await reader.press('Return', 'Tags editable combo box', 'Removed red');
  await reader.type('tan,', 'Added tan');
});
