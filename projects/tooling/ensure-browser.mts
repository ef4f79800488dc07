import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { findBrowser } from './browsers.ts';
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
  if (!findBrowser('chromium')) run('playwright install chromium --no-shell');
}

/** Finds Chromium or installs it, and names it in CHROME_BIN for every later command. */
export function ensureBrowser(): void {
  if (!findBrowser('chromium') && !existsSync(chromium.executablePath())) install();
  const path = findBrowser('chromium') ?? chromium.executablePath();
  if (!existsSync(path)) throw new Error(`There is no browser at ${path}. Set CHROME_BIN to Chromium or Chrome.`);
  process.env['CHROME_BIN'] = path;
}
