import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { audit, cli, folder } from './test-support/command';
import { html } from './test-support/pages';

const MARKUP = '<img src=x onerror=f()>]]>&amp;[a](b)';

test('writes every format, with text from the page kept as text', async ({ page }) => {
  const site = folder({
    'a.html': html(
      `<input aria-invalid="true" aria-label="${MARKUP.replace('&', '&amp;')}\u001b[2J\n::error::x"><input>`,
    ),
    'blank.html': html(''),
  });
  const out = folder({});
  const read = (name: string) => readFileSync(join(out, `report.${name}`), 'utf8');
  const files = ['text', 'sarif', 'junit', 'html'].map((name) => `--format=${name}=${join(out, `report.${name}`)}`);
  const { stdout } = await cli(site, '--format', 'json', ...files);

  expect(JSON.parse(stdout).findings[0]).toEqual({
    rule: 'premature-error',
    page: join(site, 'a.html'),
    selector: 'main > input:nth-of-type(1)',
    message: expect.stringContaining(MARKUP),
    severity: 'moderate',
    act: [],
  });

  expect(read('text')).toContain(MARKUP);
  expect(read('text')).not.toContain('\u001b');
  expect(read('text')).not.toMatch(/^\s*::/m);

  const [run] = JSON.parse(read('sarif')).runs;
  expect(run.results).toMatchObject([
    { level: 'warning', message: { text: expect.stringContaining('\\[a\\](b)') } },
    { ruleId: 'label' },
  ]);
  expect(run.invocations[0].executionSuccessful).toBe(false);

  const junit = await page.evaluate((xml) => {
    const parsed = new DOMParser().parseFromString(xml, 'text/xml');
    return Array.from(parsed.querySelectorAll('parsererror, failure, error'), (each) => each.getAttribute('message'));
  }, read('junit'));
  expect(junit).toEqual([expect.stringContaining(MARKUP), expect.stringContaining('labels'), 'The page is blank.']);

  await page.goto(pathToFileURL(join(out, 'report.html')).href);
  await expect(page.getByText(MARKUP)).toBeVisible();
  const widths = await page
    .locator('img')
    .evaluateAll((images: HTMLImageElement[]) => images.map((image) => image.naturalWidth));
  expect(widths).toEqual([560, 560]);
  expect(await audit(join(out, 'report.html'), '--color-scheme', 'both')).toMatchObject({ code: 0, findings: [] });
});
