import { defineConfig } from '@playwright/test';
import { launchOptions } from './browsers';

export default defineConfig({
  testDir: '../showcase/e2e',
  testMatch: '*.e2e.ts',
  outputDir: '../../dist/test-results/browser',
  forbidOnly: !!process.env['CI'],
  workers: process.env['CI'] ? 2 : undefined,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { browserName: 'chromium', launchOptions: launchOptions.chromium },
  projects: [
    { name: 'chromium' },
    {
      name: 'firefox',
      use: { browserName: 'firefox', channel: launchOptions.firefox.channel, launchOptions: launchOptions.firefox },
      // For what only Chromium offers a test: the DevTools protocol and media emulation.
      grepInvert: /@chromium/,
    },
    { name: 'audit', testDir: 'audit', timeout: 15 * 60_000 },
    { name: 'install', testDir: 'install', timeout: 15 * 60_000, fullyParallel: true },
  ],
});
