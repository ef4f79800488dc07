import type { Page } from '@playwright/test';
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, expectNoAxeViolations, test as base } from '../../browser-tests/e2e/support';
import { startFolder } from '../../browser-tests/e2e/support/servers';
import { checkout, gitUrl, newApp, ng, sh, tarball } from './new-app';

const test = base.extend<{ folder: string }>({
  // These tests serve apps of their own.
  baseURL: 'http://127.0.0.1',
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'ngx-nametag-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
});

async function buildAndOpen(app: string, page: Page, use: () => Promise<void>) {
  await ng(app, 'build');
  const site = await startFolder(join(app, 'dist/shop/browser'));
  try {
    await page.goto(site.url);
    await use();
  } finally {
    site.stop();
  }
}

async function useReadmeExample(app: string, page: Page) {
  const [, example] = /```ts\r?\n([^]*?)```/.exec(readFileSync(join(checkout, 'README.md'), 'utf8'))!;
  writeFileSync(join(app, 'src/app/app.ts'), example);
  await buildAndOpen(app, page, async () => {
    const first = page.getByRole('textbox').first();
    await first.focus();
    await first.blur();
    await expect(first).toHaveAccessibleDescription(/Error: \S/);
    await expectNoAxeViolations(page);

    for (const label of await page.locator('label[for]').all()) {
      await label.click();
      await expect(page.locator(`[id="${await label.getAttribute('for')}"]`)).toBeFocused();
    }
    const styles = await page.evaluate(() =>
      [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)),
    );
    expect(styles.join()).toMatch(/--nt-[^]*light-dark/);
  });
}

/** The three controls and a generated one, beside an import of every entry point, under strict templates. */
async function useEveryEntryPoint(app: string, page: Page) {
  await ng(app, 'generate', 'ngx-nametag:control', 'post-code');
  cpSync(join(__dirname, 'three-controls.ts.template'), join(app, 'src/app/app.ts'));
  const entries = globSync('*/ng-package.json', { cwd: join(checkout, 'projects/ngx-nametag') }).map(
    (path) => path.split(/[\\/]/)[0],
  );
  const imports = entries.map(
    (name, index) => `import * as entry${index} from 'ngx-nametag/${name}'; console.debug(entry${index});`,
  );
  writeFileSync(join(app, 'src/main.ts'), `${imports.join('\n')}\n${readFileSync(join(app, 'src/main.ts'))}`);

  await buildAndOpen(app, page, async () => {
    await page.getByRole('button', { name: 'Check' }).click();
    await expect(page.getByLabel('I accept')).toHaveAccessibleDescription(/You can withdraw.*Error: Accept the terms/);
    await expect(page.getByLabel('Large')).toHaveAccessibleDescription('Error: Choose a size');
    for (const name of ['First name', 'Post code']) {
      await expect(page.getByLabel(name)).toHaveAccessibleDescription(/^Error: \S/);
      await page.getByText(name, { exact: true }).click();
      await page.keyboard.type('x');
      await expect(page.getByLabel(name)).toHaveValue('x');
      await expect(page.getByLabel(name)).toHaveAccessibleDescription('');
    }
    for (const name of ['Large', 'I accept']) {
      await page.getByText(name, { exact: true }).click();
      await expect(page.getByLabel(name)).toBeChecked();
      await expect(page.getByLabel(name)).not.toHaveAccessibleDescription(/Error/);
    }
  });
}

test('a new app adds the tarball, and uses the README’s example and a generated control', async ({ folder, page }) => {
  const app = await newApp(folder);
  await ng(app, 'add', await tarball(folder), '--skip-confirmation');
  const setUp = () => ['angular.json', 'package.json'].map((file) => readFileSync(join(app, file), 'utf8'));
  const once = setUp();
  expect(JSON.parse(once[1]).dependencies).toHaveProperty(['@angular/cdk']);
  await ng(app, 'add', 'ngx-nametag', '--skip-confirmation');
  expect(setUp()).toEqual(once);

  await useReadmeExample(app, page);
  await useEveryEntryPoint(app, page);
  await ng(app, 'generate', 'ngx-nametag:control', 'post-code/town', '--wrapper');
  expect(await ng(app, 'test', '--no-watch', '--include', 'src/app/post-code')).toMatch(/6 passed/);
});

test('a new app installs from a git URL, and gets the same library', async ({ folder, page }) => {
  const app = await newApp(folder);
  await sh(app, 'npm', 'install', await gitUrl(folder));
  await ng(app, 'add', 'ngx-nametag', '--skip-confirmation');

  const code = (root: string) =>
    Object.fromEntries(
      globSync('{fesm2022/*.mjs,types/*.d.ts,styles/*.css,package.json}', { cwd: root }).map((file) => [
        file,
        readFileSync(join(root, file), 'utf8'),
      ]),
    );
  expect(code(join(app, 'node_modules/ngx-nametag/dist/ngx-nametag'))).toEqual(
    code(join(checkout, 'dist/ngx-nametag')),
  );

  await useReadmeExample(app, page);
  await useEveryEntryPoint(app, page);
});
