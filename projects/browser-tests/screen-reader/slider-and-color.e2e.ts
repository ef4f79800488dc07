import { expect, test } from './support/test';

test('a slider says that it has no value, and each thumb of a range has a name and a unit', async ({ reader }) => {
  await reader.open('speech-slider', 'nt-slider');
  await reader.press('Tab', 'Rating', 'slider', 'Not set', 'Ten is best');
  expect(await reader.everything()).not.toContain('optional');
  await reader.press('Right', '1');
  await reader.press('Tab', 'Distance, minimum', 'slider', '20 kilometers', 'From home');
  await reader.press('Right', '21 kilometers');
  await reader.press('Tab', 'Distance, maximum', 'slider', '60 kilometers');
});

test('a colour has a box and a named picker, and segments are radio buttons', async ({ reader }) => {
  await reader.open('speech-slider', 'nt-color-input');
  await reader.press('Tab', 'Ink entry', 'For headings');
  await reader.type('teal');
  await reader.press('Tab', 'Colour picker for Ink');
  await reader.press('Tab', 'Period', 'Day', 'selected radio button', 'Ink: Enter a colour');
});
