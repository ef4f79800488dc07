import { defineConfig } from '@playwright/test';

export default defineConfig({
  testMatch: '*.e2e.ts',
  outputDir: '../../../dist/test-results/screen-reader',
  globalSetup: './support/requirements.ts',
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  // Orca runs once per user.
  workers: 1,
  // Speech that comes only on a second try is speech that a person would have missed.
  retries: 0,
  timeout: 180_000,
  projects: [
    { name: 'chromium', use: { browserName: 'chromium' } },
    { name: 'firefox', use: { browserName: 'firefox' } },
  ],
});
