import { defineConfig } from '@playwright/test';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from './src/browser';

// These tests run the built package: run build.mjs first.
export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.e2e.ts',
  outputDir: join(tmpdir(), 'nametag-audit-test-results'),
  // Much of a run is spent waiting for a page's answer.
  workers: 2,
  timeout: 300_000,
  reporter: 'list',
  use: { launchOptions: { executablePath: findBrowser() } },
});
