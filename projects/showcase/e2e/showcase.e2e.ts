import type { Locator, Page } from '@playwright/test';
import { randomUUID } from 'node:crypto';
import {
  expect,
  expectNoAxeViolations,
  hydrated,
  openWithScriptsHeld,
  showcaseTest as test,
} from '../../browser-tests/e2e/support';

const HOUSEHOLD = 'How many people will you grow for?';

const newEmail = () => `${randomUUID().slice(0, 8)}@example.com`;
const summary = (page: Page) => page.getByRole('group', { name: 'There is a problem' });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const heading = (page: Page) => page.getByRole('heading', { level: 1 });
const ids = (page: Page) => page.locator('[id^=nt-]').evaluateAll((all) => all.map(({ id }) => id));

/** Angular takes `ngh` off each component as it hydrates it. */
async function whollyHydrated(page: Page) {
  await hydrated(page);
  await expect(page.locator('[ngh]')).toHaveCount(0);
}

async function open(page: Page, url = '/') {
  await page.goto(url);
  await whollyHydrated(page);
}

/** Presses Tab until the target has focus. */
async function tabTo(target: Locator, key = 'Tab') {
  for (let presses = 0; presses < 30; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press(key);
  }
  throw new Error(`${key} does not reach ${target}.`);
}

/** In Firefox, `fill` adds to the text of an email input rather than replacing it. */
async function retype(target: Locator, text: string) {
  await target.press('ControlOrMeta+a');
  await target.pressSequentially(text);
}

/** Answers every required question. */
async function fillIn(page: Page, email: string) {
  await page.getByLabel('Full name').fill('Ada Okafor');
  for (const [box, text] of Object.entries({ Day: '27', Month: '3', Year: '1990' })) await field(page, box).fill(text);
  await page.getByLabel('Email address').fill(email);
  await page.getByLabel('By email').check();
  await page.getByRole('combobox', { name: 'Site' }).fill('Mill Lane');
  await page.keyboard.press('Tab');
  await page.getByLabel('Half plot').check();
  await field(page, 'Password').fill('runner beans');
  await page.getByLabel('I will keep to the site rules').check();
}

/** Every repeated id, reference to a missing one, and control with no label. */
function wiringFaults(page: Page) {
  return page.evaluate(() => {
    const all = [...document.querySelectorAll('[id]')].map(({ id }) => id);
    const references = ['for', 'aria-labelledby', 'aria-describedby'].flatMap((name) =>
      [...document.querySelectorAll(`[${name}]`)].flatMap((element) => element.getAttribute(name).split(' ')),
    );
    const controls = [...document.querySelectorAll<HTMLInputElement>('input:not([type=hidden]), select, textarea')];
    return [
      ...all.filter((id, index) => all.indexOf(id) !== index).map((id) => `repeated: ${id}`),
      ...references.filter((id) => !all.includes(id)).map((id) => `missing: ${id}`),
      ...controls.filter(({ labels }) => labels.length !== 1).map(({ outerHTML }) => `unlabelled: ${outerHTML}`),
    ];
  });
}

/** Only Chromium logs a response with an error status. */
const refusing = test.extend<{ refusal: void }>({
  refusal: [
    ({ browserName, expectLog }, use) => {
      if (browserName === 'chromium') expectLog(/status of 422/);
      return use();
    },
    { auto: true },
  ],
});

test('can be completed, and withdrawn on its lazy route, by keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  const type = async (label: string, text: string) => {
    await tabTo(field(page, label).and(page.locator('input, select, textarea')));
    await keyboard.type(text);
  };
  const press = async (target: Locator, key: string) => {
    await tabTo(target);
    await keyboard.press(key);
  };
  await open(page);

  await type('Full name', 'Ada Okafor');
  await type('Day', '27');
  await type('Month', 'March');
  await type('Year', '1990');
  await type('Email address', newEmail());
  await press(page.getByLabel('By email'), 'ArrowDown');
  await expect(page.getByLabel('Phone number')).toBeVisible();
  await type('Phone number', '07700 900123');

  await type('Site', 'bronte');
  await expect(page.getByRole('option', { name: 'Brontë Fields' })).toBeVisible();
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await press(button(page, 'Help me choose a size'), 'Enter');
  await expect(page.getByRole('dialog', { name: 'Help me choose a size' })).toBeVisible();
  await type(HOUSEHOLD, '3');
  await press(page.getByRole('slider'), 'ArrowRight');
  await press(button(page, 'Choose for me'), 'Enter');
  await expect(page.getByLabel('Half plot')).toBeChecked();
  await expect(button(page, 'Help me choose a size')).toBeFocused();
  await press(page.getByLabel('A shed'), 'Space');
  await type('When could you start?', 'In s');
  await press(field(page, 'Years of gardening'), 'ArrowUp');
  await type('What would you like to grow?', 'Runner beans');

  await press(button(page, 'Add a helper'), 'Enter');
  await expect(page.getByLabel('Name of helper 1')).toBeFocused();
  await keyboard.type('Sam Okafor');
  await press(page.getByLabel('Yes'), 'Space');

  // A test cannot drive the system's file picker, so it only reaches the input by keyboard.
  await tabTo(field(page, 'Proof of address'));
  await page
    .locator(':focus')
    .setInputFiles({ name: 'bill.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') });
  await type('Password', 'runner beans');
  await press(page.getByRole('switch'), 'Space');
  await press(page.getByLabel('I will keep to the site rules'), 'Space');
  await expectNoAxeViolations(page);
  await press(button(page, 'Send application'), 'Enter');
  await expect(heading(page)).toHaveText('Application received');
  await expect(heading(page)).toBeFocused();
  await expectNoAxeViolations(page);

  const reference = await page.getByRole('definition').innerText();
  await tabTo(page.getByRole('link', { name: 'Withdraw' }), 'Shift+Tab');
  await keyboard.press('Enter');
  await expect(heading(page)).toHaveText('Withdraw an application');
  await type('Reference number', reference);
  await type('Password', 'runner beans');
  await keyboard.press('Enter');
  await expect(heading(page)).toHaveText('Application withdrawn');
});

test('passes axe when empty and when full of errors, and its summary leads to each', async ({ page }) => {
  await open(page);
  await expectNoAxeViolations(page);

  await page.getByLabel('By phone').check();
  await button(page, 'Add a helper').click();
  await button(page, 'Send application').click();
  await expect(summary(page)).toBeFocused();
  const links = summary(page).getByRole('link');
  await expect(links).toHaveText([
    /^Full name: /,
    /^Date of birth: /,
    /^Email address: /,
    /^Phone number: /,
    /^Site: /,
    /^Size of plot: /,
    /^Name of helper 1: /,
    /^Does helper 1 need/,
    /^Password: /,
    'I will keep to the site rules: Agree to the rules to apply',
  ]);
  await expectNoAxeViolations(page);
  expect(await wiringFaults(page)).toEqual([]);

  for (const link of await links.all()) {
    await link.click();
    await expect(page.locator(':focus')).toHaveAccessibleDescription(/Error: /);
    await expect(page.locator(':focus')).toBeInViewport();
  }
});

test('keeps its dialog open on an error, and clears it on closing', async ({ page }) => {
  await open(page);
  await button(page, 'Help me choose a size').click();
  await button(page, 'Choose for me').click();
  const question = field(page, HOUSEHOLD);
  await expect(question).toBeFocused();
  await expect(question).toHaveAccessibleDescription(/Error: /);
  await expectNoAxeViolations(page);

  await page.keyboard.press('Escape');
  await button(page, 'Help me choose a size').click();
  await expect(question).not.toHaveAccessibleDescription(/Error: /);
});

refusing('shows the server’s errors on their fields and rows, until each is edited', async ({ page }) => {
  await open(page);
  await fillIn(page, 'taken@example.com');
  for (const [row, name] of ['Sam Okafor', 'Ada Okafor'].entries()) {
    await button(page, 'Add a helper').click();
    await page.getByLabel(`Name of helper ${row + 1}`).fill(name);
    await page.getByLabel('Yes').nth(row).check();
  }
  await button(page, 'Send application').click();
  await expect(summary(page)).toBeFocused();
  await expect(page.getByLabel('Email address')).toHaveAccessibleDescription(/Error: Someone has already applied/);

  await button(page, 'Remove helper 1').click();
  await expect(page.getByLabel('Name of helper 1')).toHaveAccessibleDescription(/Error: You do not need to name/);
  await retype(page.getByLabel('Email address'), newEmail());
  await expect(summary(page).getByRole('link')).toHaveText([/^Name of helper 1: /]);
  await page.getByLabel('Name of helper 1').fill('Sam Okafor');
  await expect(summary(page)).toBeHidden();

  await button(page, 'Send application').click();
  await expect(heading(page)).toHaveText('Application received');
});

test('keeps the answers when the server’s reply is no use', async ({ page }) => {
  await open(page);
  await fillIn(page, newEmail());
  await page.route('**/', (route) => route.fulfill({ body: 'Down for maintenance' }));
  await button(page, 'Send application').click();

  await expect(summary(page)).toContainText('The form could not be sent');
  await expect(page.getByLabel('Full name')).toHaveValue('Ada Okafor');
});

for (const url of ['/', '/withdraw']) {
  test(`${url} is wired before any script runs, and hydration changes no id`, async ({ page }) => {
    const release = await openWithScriptsHeld(page, url);
    expect(await wiringFaults(page)).toEqual([]);
    const first = page.getByLabel(url === '/' ? 'Email address' : 'Reference number');
    await expect(first).toHaveAccessibleDescription(/^We write here|^The 6 digits/);
    await expect(first).toHaveAttribute('aria-required', 'true');
    await expectNoAxeViolations(page);
    const before = await ids(page);

    await release();
    await whollyHydrated(page);
    expect(await ids(page)).toEqual(before);
    expect(await wiringFaults(page)).toEqual([]);
  });
}

test('a section that hydrates late keeps its ids and what was entered in it', async ({ page }) => {
  const { promise: released, resolve: release } = Promise.withResolvers<void>();
  await page.route('**/plot-section*.js', (route) => released.then(() => route.continue()));
  await page.goto('/', { waitUntil: 'commit' });
  await expect(page.locator('app-helpers-section:not([ngh])')).toBeVisible();
  const late = page.getByLabel('Full plot');
  const id = await late.getAttribute('id');

  await button(page, 'Add a helper').click();
  await expect(page.getByLabel('Name of helper 1')).toBeVisible();
  await late.check();
  await expect(page.locator('app-plot-section[ngh]')).toBeVisible();
  release();
  await whollyHydrated(page);

  await expect(late).toHaveId(id);
  expect(await wiringFaults(page)).toEqual([]);
  await button(page, 'Send application').click();
  await expect(summary(page)).toContainText('Full name');
  await expect(summary(page)).not.toContainText('Size of plot');
  await expect(late).toBeChecked();
});

test('changes language and direction without losing an answer or an error', async ({ page }) => {
  await open(page);
  await page.getByLabel('Full name').fill('Ada Okafor');
  await button(page, 'Send application').click();
  await expect(summary(page)).toBeFocused();

  await page.getByRole('link', { name: 'Deutsch' }).click();
  await expect(page.getByLabel('Vollständiger Name')).toHaveValue('Ada Okafor');
  await expect(page.getByLabel('E-Mail-Adresse')).toHaveAccessibleDescription(/Fehler: /);

  await page.getByRole('link', { name: 'العربية' }).click();
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await expect(page.locator('nt-error-summary')).not.toContainText(/[a-z]/i);
  await expectNoAxeViolations(page);
});

test.describe('posted natively', () => {
  const withoutScripts = (page: Page) =>
    page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));

  test('comes back with its answers and errors, and then goes through', async ({ page }) => {
    await withoutScripts(page);
    await page.goto('/');
    await fillIn(page, 'taken@example.com');
    await page.getByLabel('By phone').check();
    await page.getByLabel('A shed').check();
    await page.getByLabel('When could you start?').selectOption('autumn');
    await button(page, 'Send application').click();

    await expect(summary(page).getByRole('link')).toHaveText([
      /^Email address: Someone has/,
      /^Phone number: /,
      /^Password: Add this again/,
    ]);
    await expect(page.getByLabel('Full name')).toHaveValue('Ada Okafor');
    await expect(page.getByLabel('A shed')).toBeChecked();
    await expect(field(page, 'Year')).toHaveValue('1990');
    await expect(page.getByLabel('When could you start?')).toHaveValue('autumn');
    expect(await page.content()).not.toContain('runner beans');
    await expect(page.getByLabel('Phone number')).toHaveAccessibleDescription('Error: Answer this question');
    await expectNoAxeViolations(page);

    await summary(page).getByRole('link', { name: 'Phone number' }).click();
    await expect(page.getByLabel('Phone number')).toBeFocused();
    await page.keyboard.type('07700 900123');
    await field(page, 'Password').fill('runner beans');
    await retype(page.getByLabel('Email address'), newEmail());
    await button(page, 'Send application').click();
    await expect(heading(page)).toHaveText('Application received');
  });

  test('keeps the answers and errors if the scripts then load', async ({ page }) => {
    await withoutScripts(page);
    await page.goto('/');
    await fillIn(page, 'taken@example.com');
    await page.unrouteAll();
    await button(page, 'Send application').click();
    await whollyHydrated(page);

    await expect(page.getByLabel('Half plot')).toBeChecked();
    await expect(summary(page).getByRole('link', { name: 'Someone has already applied' })).toBeVisible();
    await retype(page.getByLabel('Email address'), newEmail());
    await expect(page.getByLabel('Email address')).not.toHaveAccessibleDescription(/Error/);
    expect(await wiringFaults(page)).toEqual([]);
  });
});
