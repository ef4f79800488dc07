import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { findHeadlessChromium } from './browsers.ts';
import { run } from './run.mts';

function install(): void {
  console.log('No Chromium or Chrome is on PATH or in CHROME_BIN. Installing one.');
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    try {
      run('apt-get update && apt-get install -y --no-install-recommends chromium', {
        DEBIAN_FRONTEND: 'noninteractive',
      });
    } catch {
      console.log('apt could not install it. Trying Playwright’s build.');
    }
  }
  if (!findHeadlessChromium()) run('playwright install chromium --no-shell');
}

/** Finds Chromium or installs it. Returns the environment that names it to tests with no window. */
export function ensureBrowser(): Record<string, string> {
  if (!findHeadlessChromium() && !existsSync(chromium.executablePath())) install();
  const path = findHeadlessChromium() ?? chromium.executablePath();
  if (!existsSync(path)) throw new Error(`There is no browser at ${path}. Set CHROME_BIN to Chromium or Chrome.`);
  return { CHROME_BIN: path };
}
