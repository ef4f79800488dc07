import { expect, test } from '@playwright/test';
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { DIST } from './test-support/command';

const { auditPage }: typeof import('../src') = createRequire(__filename)(DIST);
const GOVUK = join(dirname(require.resolve('govuk-frontend/package.json')), 'dist/govuk');
const read = (path: string) => readFileSync(join(GOVUK, path), 'utf8');

/** Some unpublished fixtures test a template with no fieldset, and so do have these faults. */
function lacksFieldset({ hidden, html }: { hidden: boolean; html: string }): boolean {
  return hidden && /govuk-(radios|checkboxes)/.test(html) && !html.includes('<fieldset');
}

function examplesOf(component: string): { name: string; html: string }[] {
  const { fixtures } = JSON.parse(read(`components/${component}/fixtures.json`));
  return fixtures.filter((fixture) => /<(input|select|textarea)\b/.test(fixture.html) && !lacksFieldset(fixture));
}

test('finds no unlinked error and no ungrouped checkbox in the form examples of GOV.UK Frontend', async ({ page }) => {
  const components = readdirSync(join(GOVUK, 'components')).filter((name) => !name.includes('.'));
  const examples = components.flatMap(examplesOf);
  expect(examples.length).toBeGreaterThan(250);

  // One page for them all is many times quicker. Each has its own form, and its own prefix for its ids.
  const forms = examples.map(({ name, html }, index) => {
    const markup = html.replace(
      /(?<=\s(?:id|for|aria-describedby|aria-labelledby|data-aria-controls)=")[^"]+/g,
      (ids) => ids.replace(/\S+/g, `example-${index}-$&`),
    );
    return `<form novalidate data-example="${name}">${markup}<button class="govuk-button">Continue</button></form>`;
  });
  await page.setContent(`<!doctype html><html lang="en"><title>Error: Examples</title>
    <style>${read('govuk-frontend.min.css')}</style>
    <body class="govuk-frontend-supported"><main>${forms.join('')}</main>
    <script>${read('all.bundle.js')}; GOVUKFrontend.initAll();</script>`);
  const alarms = async () => {
    const { findings } = await auditPage(page, { disableRules: ['color-contrast', 'target-size'] });
    return findings.filter(({ rule, message }) => rule === 'error-not-linked' || message.includes('The checkbox'));
  };
  expect(await alarms()).toEqual([]);

  // The same errors are found once nothing refers to them.
  await page
    .locator('[aria-describedby]')
    .evaluateAll((all) => all.forEach((each) => each.removeAttribute('aria-describedby')));
  expect((await alarms()).length).toBeGreaterThan(15);
});
