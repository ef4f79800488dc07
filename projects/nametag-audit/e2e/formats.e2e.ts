import { expect, test } from '@playwright/test';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { audit, cli, folder, recordingServer } from './test-support/command';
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

  for (const name of ['text', 'junit', 'html'])
    expect(read(name)).toContain('Fields: 2 found, 2 checked, 0 submitted.');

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

test('writes SARIF that fits the schema and has what GitHub code scanning needs', async () => {
  const server = await recordingServer((_, response) => response.end(html('<input name="a"><input name="a">')));
  const site = folder({ 'two words.html': html('<input aria-invalid="true" aria-label="Name">'), 'blank.html': '' });
  const { stdout } = await cli(`${server.origin}/sign up?step=[1]`, site, '--format', 'sarif');
  server.close();
  const log = JSON.parse(stdout);

  const schema = readFileSync(require.resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'), 'utf8');
  // One of the schema's patterns is not valid in Unicode mode.
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  expect(ajv.validate(JSON.parse(schema), log), ajv.errorsText()).toBe(true);

  const [{ tool, results, properties }] = log.runs;
  expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
    ...Array(2).fill('localhost/sign%20up%3Fstep%3D%5B1%5D'),
    pathToFileURL(join(site, 'two words.html')).href,
  ]);
  expect(new Set(results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash)).size).toBe(3);
  const text = { text: expect.stringMatching(/\w/) };
  expect(tool.driver.rules).toMatchObject(
    ['label', 'premature-error'].map((id) => ({ id, shortDescription: text, fullDescription: text, help: text })),
  );
  expect(properties.coverage[0].fields).toEqual({ found: 2, checked: 2, submitted: 0 });
});
