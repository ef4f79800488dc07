import { defineConfig } from '@playwright/test';
import { launchOptions } from './browsers';

export default defineConfig({
  testDir: '../showcase/e2e',
  testMatch: '*.e2e.ts',
  outputDir: '../../dist/test-results/showcase',
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  projects: [
    { name: 'chromium', use: { browserName: 'chromium', launchOptions: launchOptions.chromium } },
    {
      name: 'firefox',
      use: { browserName: 'firefox', channel: launchOptions.firefox.channel, launchOptions: launchOptions.firefox },
      // For what only Chromium offers a test: the DevTools protocol and media emulation.
      grepInvert: /@chromium/,
    },
  ],
});
