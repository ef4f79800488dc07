import type { Page } from '@playwright/test';
import { mkdir, writeFile } from 'node:fs/promises';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences } from './support/entry';

const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const file = (name: string, size = 3) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.alloc(size) });
const choose = (page: Page, label: string, ...names: string[]) =>
  field(page, label).setInputFiles(names.map((name) => file(name)));

/** The names of the files that a native post of the field's form would carry. */
const posted = (page: Page, label: string) =>
  field(page, label).evaluate((input: HTMLInputElement) =>
    new FormData(input.form!).getAll(input.name).map((entry) => (entry as File).name),
  );

const drop = (page: Page, label: string, ...names: string[]) =>
  field(page, label).evaluate((input, names) => {
    const dataTransfer = new DataTransfer();
    for (const name of names) dataTransfer.items.add(new File(['abc'], name));
    input.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, names);

test('accepts PHOTO.JPG for .jpg, and refuses three dropped files without losing it', async ({ page }) => {
  await open(page, '/file');
  await choose(page, 'Photo', 'PHOTO.JPG');
  await expect(page.locator('#photo')).toHaveText('PHOTO.JPG');
  await drop(page, 'Photo', 'a.jpg', 'b.jpg', 'c.jpg');
  const error = 'Choose only one file. There is no room for a.jpg, b.jpg, c.jpg';
  await expect(field(page, 'Photo')).toHaveAccessibleDescription(`A JPG Error: ${error}`);
  await expect(page.locator('[aria-live]')).toHaveText(`Photo: ${error}`);
  await expect(page.locator('#photo')).toHaveText('PHOTO.JPG');
  expect(await posted(page, 'Photo')).toEqual(['PHOTO.JPG']);
  await expectNoAxeViolations(page);

  await page.getByRole('button', { name: 'Dismiss error' }).press('Enter');
  await expect(field(page, 'Photo')).toBeFocused();
  await expect(field(page, 'Photo')).toHaveAccessibleDescription('A JPG');
});

test('adds each choice to the list, and posts exactly the list', async ({ page }) => {
  await open(page, '/file');
  await choose(page, 'Papers', 'a.txt');
  await field(page, 'Papers').setInputFiles([file('b.txt'), file('large.txt', 1001)]);
  await expect(field(page, 'Papers')).toHaveAccessibleDescription(/large.txt is larger than the limit of 1\skB/);
  await choose(page, 'Papers', 'c.txt', 'd.txt');
  await expect(field(page, 'Papers')).toHaveAccessibleDescription(/at most 3 files.*c.txt, d.txt/);
  // As a cancelled picker does in some browsers.
  await choose(page, 'Papers');
  await expect.poll(() => posted(page, 'Papers')).toEqual(['a.txt', 'b.txt']);
  await expect(page.locator('#papers')).toHaveText('a.txt b.txt');

  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(page.getByRole('listitem')).toHaveCount(0);
  await expect(field(page, 'Papers')).toHaveAccessibleDescription('');
  expect(await posted(page, 'Papers')).toEqual(['']);
});

test('removes files by keyboard, and keeps the focus near', async ({ page }) => {
  await open(page, '/file');
  await choose(page, 'Papers', 'a.txt', 'b.txt', 'c.txt');
  await page.getByRole('button', { name: 'Remove b.txt' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Remove c.txt' })).toBeFocused();
  await expect(page.locator('[aria-live]')).toHaveText('Removed b.txt');
  expect(await posted(page, 'Papers')).toEqual(['a.txt', 'c.txt']);
  await page.keyboard.press('Space');
  await expect(page.getByRole('button', { name: 'Remove a.txt' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(field(page, 'Papers')).toBeFocused();
  await expect(page.locator('#papers')).toBeEmpty();
});

test('opens the picker by keyboard and from anywhere in the zone, unless read-only @chromium', async ({ page }) => {
  await open(page, '/file');
  const opened: (string | null)[] = [];
  page.on('filechooser', async (chooser) => opened.push(await chooser.element().getAttribute('accept')));
  await field(page, 'Locked').press('Space');
  await page.getByText('Or drop a file here').last().click({ force: true });
  await expect.poll(() => opened).toEqual(['.pdf']);
  await field(page, 'Photo').press('Space');
  await expect.poll(() => opened).toEqual(['.pdf', '.jpg']);
});

test('refuses a dropped folder by name, and takes the file beside it @chromium', async ({ page }, info) => {
  const files = [info.outputPath('Holiday'), info.outputPath('note.txt')];
  await mkdir(files[0], { recursive: true });
  await writeFile(files[1], 'abc');
  await open(page, '/file');
  const { x, y } = (await field(page, 'Papers').boundingBox())!;
  const cdp = await page.context().newCDPSession(page);
  const drag = (type: 'dragEnter' | 'dragOver' | 'drop') =>
    cdp.send('Input.dispatchDragEvent', {
      type,
      x: x + 9,
      y: y + 9,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  await drag('dragEnter');
  await drag('dragOver');
  await expect(page.locator('[data-dragging]')).toHaveCount(1);
  await drag('drop');
  await expect(field(page, 'Papers')).toHaveAccessibleDescription(/Holiday is a folder/);
  await expect(page.locator('#papers')).toHaveText('note.txt');
  await expect(page.locator('[data-dragging]')).toHaveCount(0);
});

test('is wired on the server, and judges files that were chosen before hydration', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/file');
  await expect(field(page, 'Photo')).toHaveAccessibleDescription('A JPG');
  await expect(field(page, 'Photo')).toHaveAttribute('aria-required', 'true');
  await choose(page, 'Photo', 'me.jpg');
  await choose(page, 'Scan', 'scan.pdf');
  await field(page, 'Papers').setInputFiles([file('a.txt'), file('large.txt', 1001)]);
  expect(await posted(page, 'Papers')).toEqual(['a.txt', 'large.txt']);
  await release();
  await expect(page.locator('output')).toHaveText(['me.jpg', 'a.txt', 'scan.pdf']);
  await expect(field(page, 'Papers')).toHaveAccessibleDescription(/large.txt is larger/);
  expect(await posted(page, 'Papers')).toEqual(['a.txt']);
});

test('keeps its ids through hydration', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/file');
  const before = await idsAndReferences(page);
  await release();
  expect(await idsAndReferences(page)).toEqual(before);
  await expectNoAxeViolations(page);
});
