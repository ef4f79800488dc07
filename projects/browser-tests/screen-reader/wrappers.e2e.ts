import { expect, test, times } from './support/test';

const NAME = 'Enter your name';
const CONTACT = 'Give a way to reach you';

test("a wrapped field's error and a fieldset's are each spoken once on leaving, and once on return", async ({
  reader,
  browserName,
}) => {
  await reader.open('speech-wrappers', 'form');
  await reader.press('Tab', 'Full name entry required', 'As on your passport');
  await reader.press('Tab', 'Contact', 'Phone entry', `Full name: ${NAME}`);
  let speech = await reader.everything();
  expect([times(speech, NAME), times(speech, 'One is enough')]).toEqual([1, 1]);
  await reader.press('Tab', 'Email entry');
  expect(await reader.everything()).not.toContain(CONTACT);
  await reader.press('Tab', 'Send push button', `Contact: ${CONTACT}`);
  expect(times(await reader.everything(), CONTACT)).toBe(1);

  await reader.press('shift+Tab', 'Contact', CONTACT);
  expect(times(await reader.everything(), CONTACT)).toBe(1);
  await reader.press('shift+Tab', 'Phone entry');
  expect(await reader.everything()).not.toContain(CONTACT);
  await reader.press('shift+Tab', 'Full name', 'invalid entry', 'As on your passport', `Error: ${NAME}`);
  speech = await reader.everything();
  if (browserName === 'firefox') {
    // Firefox has any changed description read twice on the first return, so the second is counted.
    await reader.press('Tab', 'Phone entry');
    await reader.everything();
    await reader.press('shift+Tab', 'Full name', `Error: ${NAME}`);
    speech = await reader.everything();
  }
  expect([times(speech, NAME), times(speech, CONTACT)]).toEqual([1, 0]);
});

test("the summary's link to a fieldset has its error spoken once", async ({ reader }) => {
  await reader.open('speech-wrappers', 'form');
  await reader.press('Tab', 'Full name');
  await reader.press('Return', 'There is a problem', NAME, CONTACT);
  const speech = await reader.everything();
  expect([times(speech, NAME), times(speech, CONTACT)]).toEqual([1, 1]);
  await reader.press('Tab', `${NAME} link`);
  await reader.press('Tab', `${CONTACT} link`);
  await reader.press('Return', 'Contact', CONTACT);
  expect(times(await reader.everything(), CONTACT)).toBe(1);
  await expect(reader.page.getByLabel('Phone')).toBeFocused();
});
