import { expect, test, times } from './support/test';

test('a textarea has its limit, and its count once typing pauses', async ({ reader }) => {
  await reader.open('speech-controls', 'nt-textarea');
  await reader.press('Tab', 'Comment entry', 'Be brief', 'You can enter up to 5 characters');
  await reader.type('abc', 'You have 2 characters remaining');
  expect(times(await reader.everything(), '2 characters remaining')).toBe(1);
  await reader.type('def', 'You have 1 character too many');
  await reader.press('Tab', 'Comment: Enter at most 5 characters');
});

test('a password is not read out, and its button says what it did', async ({ reader }) => {
  await reader.open('speech-controls', 'nt-password-input');
  await reader.press('Tab', 'Passphrase password text', 'Three words');
  await reader.type('secret');
  await reader.press('Tab', 'Show password push button');
  await reader.press('space', 'Your password is visible');
  await reader.press('space', 'Your password is hidden');
  await reader.press('shift+Tab', 'Passphrase password text');
  expect(await reader.everything()).not.toContain('secret');
});

test('a one-time code is one entry, with its length', async ({ reader }) => {
  await reader.open('speech-controls', 'nt-otp-input');
  await reader.press('Tab', 'Security code entry', 'The code has 6 digits');
  await reader.type('12');
  await reader.press('Tab', 'Guests', 'Security code: Enter exactly 6 digits');
  await reader.press('shift+Tab', 'Security code entry 12', 'invalid entry', 'Error: Enter exactly 6 digits');
});

test('a number says each step once, and why its text is no number', async ({ reader }) => {
  await reader.open('speech-controls', 'nt-number-input');
  await reader.press('Tab', 'Guests entry 2', 'Children too');
  await reader.press('Up', '3');
  await reader.press('Up', '4');
  expect(times(await reader.everything(), '4')).toBe(1);
  await reader.type('x');
  await reader.press('Tab', 'Arrival', 'Guests: Enter a number');
});

test('a date names its group and its boxes, and only the box at fault is invalid', async ({ reader }) => {
  await reader.open('speech-controls', 'nt-date-input');
  await reader.press('Tab', 'Arrival panel', 'Day entry', 'As on your ticket');
  await reader.type('30');
  await reader.press('Tab', 'Month entry', 'As on your ticket');
  expect(await reader.everything()).not.toMatch(/Error|Enter the/);
  await reader.type('2');
  await reader.press('Tab', 'Year entry');
  await reader.type('2024');
  await reader.press('Tab', 'Arrival: The day must be a number from 1 to 29');
  await reader.press('shift+Tab', 'Arrival panel', 'Year entry', 'Error: The day must be');
  expect(await reader.everything()).not.toContain('invalid');
  await reader.press('shift+Tab', 'Month entry');
  await reader.press('shift+Tab', 'Day entry 30', 'invalid entry', 'Error: The day must be');
});
