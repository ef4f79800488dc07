import { expect, test } from '@playwright/test';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { audit, failureOn, folder, run } from '../../nametag-audit/e2e/test-support/command';

const modules = join(__dirname, '../../../node_modules');

function component(template: string) {
  return `import { Component } from '@angular/core';
    import { RouterLink, RouterOutlet } from '@angular/router';
    @Component({ selector: 'app-root', imports: [RouterLink, RouterOutlet], template: '${template}' })
    export default class Page {}`;
}

const build = {
  builder: '@angular/build:application',
  options: { browser: 'src/main.ts', tsConfig: 'tsconfig.json', baseHref: '/shop/' },
};

const WORKSPACE = {
  'angular.json': JSON.stringify({
    version: 1,
    cli: { analytics: false, cache: { enabled: false } },
    projects: { shop: { projectType: 'application', root: '', sourceRoot: 'src', architect: { build } } },
  }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: { target: 'ES2022', module: 'preserve', skipLibCheck: true, types: [] },
    files: ['src/main.ts'],
  }),
  'src/index.html': `<!doctype html><html lang="en"><head><title>Shop</title><base href="/"></head>
    <body><app-root></app-root></body></html>`,
  'src/main.ts': `import { bootstrapApplication } from '@angular/platform-browser';
    import { provideRouter } from '@angular/router';
    import App from './app';
    const routes = [
      { path: '', loadComponent: () => import('./home') },
      { path: 'account/address', loadComponent: () => import('./address') },
    ];
    bootstrapApplication(App, { providers: [provideRouter(routes)] });`,
  'src/app.ts': component('<main><h1>Shop</h1><router-outlet /></main>'),
  'src/home.ts': component('<a routerLink="/account/address">Your address</a>'),
  'src/address.ts': component('<input name="postcode" />'),
};

test('the audit finds a fault on a lazy route of an app that the Angular CLI built', async () => {
  const workspace = folder(WORKSPACE);
  symlinkSync(modules, join(workspace, 'node_modules'), 'junction');
  const built = await run(process.execPath, [join(modules, '@angular/cli/bin/ng.js'), 'build'], workspace);
  expect(built.code, built.stderr).toBe(0);

  const report = await audit(join(workspace, 'dist/shop'), '--crawl', '--route', '/typo');
  expect(report.findings).toMatchObject([{ rule: 'label', page: expect.stringMatching(/browser\/account\/address$/) }]);
  expect(report.failures).toHaveLength(1);
  expect(failureOn(report, '/typo')).toContain('no such route');
});
