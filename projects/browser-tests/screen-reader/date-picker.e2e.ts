import type { ScreenReader } from './support/screen-reader';
import { test } from './support/test';

/** Firefox reports the dialog as a window, at which Orca may drop into browse mode and keep the arrow keys. */
async function returnToFocusMode(reader: ScreenReader, browserName: string) {
  if (browserName !== 'firefox') return;
  await reader.page.waitForTimeout(1000);
  await reader.press('Insert+a', /(Focus|Browse) mode/);
  if (reader.log.at(-1)?.includes('Browse mode')) await reader.press('Insert+a', 'Focus mode');
}

test('a date picker says its format, each day with its state, and the choice', async ({ reader, browserName }) => {
  await reader.open('date-picker', 'nt-date-picker');
  await reader.press('Tab', 'Delivery entry', '14/11/2024', 'Weekdays only', 'Format: DD/MM/YYYY');
  await reader.press('Tab', 'Open calendar for Delivery push button', 'opens dialog');
  await reader.press('Return', 'Delivery dialog', 'November 2024', /Thursday,? 14 November 2024, selected/);
  await returnToFocusMode(reader, browserName);
  await reader.press('Right', /Friday,? 15 November 2024/);
  await reader.press('Right', /Saturday,? 16 November 2024, unavailable/);
  await reader.press('Next', /Monday,? 16 December 2024/);
  await reader.press('Return', 'Open calendar for Delivery push button', /Monday,? 16 December 2024/);
  await reader.press('Return', 'Delivery dialog', '16 December 2024, selected');
  await reader.press('shift+Tab', 'Next month push button');
  await reader.press('space', 'January 2025');
  await reader.press('Escape', 'Open calendar for Delivery push button');
});

test('a range picker asks for each end, and says the range', async ({ reader, browserName }) => {
  await reader.open('date-picker', 'nt-date-range-picker');
  await reader.press('Tab', 'Stay', 'Start date entry', 'Format: DD/MM/YYYY');
  await reader.press('Tab', 'End date entry');
  await reader.press('Tab', 'Open calendar for Stay push button');
  await reader.press('Return', 'Stay dialog', 'Choose the start date', '4 November 2024, selected, Start date');
  await returnToFocusMode(reader, browserName);
  await reader.press('Down', '11 November 2024');
  await reader.press('Return', 'Choose the end date');
  await reader.press('Right', '12 November 2024');
  await reader.press('Return', 'Open calendar for Stay push button', '11 November 2024', '12 November 2024');
});

test('a calendar in the page says its label, its hint and the choice', async ({ reader }) => {
  await reader.open('date-picker', 'nt-calendar');
  await reader.press('Tab', 'Visit', 'Previous month push button');
  await reader.press('Tab', 'Month combo box', 'November');
  await reader.press('Tab', 'Year combo box', '2024');
  await reader.press('Tab', 'Next month push button');
  await reader.press('Tab', 'November 20, 2024, selected', 'Any day');
  await reader.press('Right', 'Thursday, November 21, 2024');
  await reader.press('Return', 'November 21, 2024, selected');
});
