import { expect, test, times } from './support/test';

test('a file input says what was added, refused and removed', async ({ reader }) => {
  const choose = (name, ...phrases) => {
    const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from('x') };
    return reader.after(`choose ${name}`, () => reader.page.locator('[type=file]').setInputFiles(file), ...phrases);
  };
  await reader.open('speech-controls', 'nt-file-input');
  await reader.press('Tab', 'Receipts', 'push button', 'PDF only');
  await choose('taxi.pdf', 'Added taxi.pdf');
  await choose('notes.txt', 'Receipts: notes.txt is the wrong type of file');
  await reader.press('Tab', 'Dismiss error push button');
  await reader.press('Tab', 'Remove taxi.pdf push button');
  await reader.press('Return', 'Receipts', 'Removed taxi.pdf');
});

test('a combobox says how many results there are, each option, and the choice', async ({ reader }) => {
  await reader.open('speech-controls', '#single');
  await reader.press('Tab', 'Country editable combo box', 'Where you live');
  await reader.type('f', '2 results');
  expect(times(await reader.everything(), 'results')).toBe(1);
  await reader.press('Down', 'Finland');
  await reader.press('Down', 'France');
  await reader.press('Return', 'Country editable combo box', 'France');
  await reader.type('z', 'No results');
  await reader.press('Tab', 'Visited', 'Country: Choose an option from the list');
});

test('a multiple combobox says what was added and removed, and how many are chosen', async ({ reader }) => {
  await reader.open('speech-controls', '#multiple');
  await reader.press('Tab', 'Visited editable combo box');
  await reader.press('Down', 'multi-select', 'Chile', 'not selected');
  await reader.press('Return', 'Added Chile');
  await reader.press('Tab', 'Send push button');
  await reader.press('shift+Tab', 'Visited editable combo box', '1 selected');
  await reader.press('shift+Tab', 'Remove Chile push button');
  await reader.press('Return', 'Removed Chile');
  await expect(reader.page.getByRole('combobox', { name: 'Visited' })).toBeFocused();
});
