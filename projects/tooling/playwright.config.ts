import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';
import { launchOptions } from './browsers';

const LIBRARY_TESTS = 'browser-tests/e2e/*.e2e.ts';
const SHOWCASE_TESTS = 'showcase/e2e/*.e2e.ts';
const MAIN_FLOWS = 'browser-tests/e2e/{whole-form,hydration,native,choices,smoke}.e2e.ts';

export default defineConfig({
  testDir: '..',
  testMatch: '*.e2e.ts',
  outputDir: '../../dist/test-results/browser',
  forbidOnly: !!process.env['CI'],
  // By default Playwright takes half of the cores, which of two is one.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { browserName: 'chromium', launchOptions: launchOptions.chromium },
  projects: [
    { name: 'flows', testMatch: MAIN_FLOWS },
    { name: 'chromium', testMatch: [LIBRARY_TESTS, SHOWCASE_TESTS], testIgnore: MAIN_FLOWS },
    { name: 'storybook', testDir: '../browser-tests/storybook', fullyParallel: true },
    {
      name: 'firefox',
      testMatch: [LIBRARY_TESTS, SHOWCASE_TESTS],
      use: { browserName: 'firefox', channel: launchOptions.firefox.channel, launchOptions: launchOptions.firefox },
      // For what only Chromium offers a test: the DevTools protocol and media emulation.
      grepInvert: /@chromium/,
    },
    { name: 'webkit', testDir: '../browser-tests/webkit', timeout: 180_000 },
    { name: 'audit', testDir: 'audit', timeout: 15 * 60_000 },
    { name: 'install', testDir: 'install', timeout: 15 * 60_000, fullyParallel: true },
  ],
});
