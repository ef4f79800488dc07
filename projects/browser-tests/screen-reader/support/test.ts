import { test as base } from '@playwright/test';
import { join } from 'node:path';
import { launchOptions } from '../../../tooling/browsers';
import { startApp } from '../../e2e/support/servers';
import { Desktop } from '../../e2e/support/desktop';
import { Orca } from './orca';
import { ScreenReader } from './screen-reader';

export { expect } from '@playwright/test';

/** How often a phrase comes in some speech. */
export function times(speech: string, phrase: string): number {
  return speech.split(phrase).length - 1;
}

export const test = base.extend<{ reader: ScreenReader }, { session: ScreenReader }>({
  session: [
    async ({ playwright, browserName }, use) => {
      const site = await startApp(join(__dirname, '../../../../dist/fixtures'));
      const desktop = new Desktop();
      const orca = new Orca();
      try {
        await desktop.start();
        await orca.start(desktop);
        const { chromium, firefox } = launchOptions;
        const options =
          browserName === 'firefox'
            ? firefox
            : { ...chromium, args: [...chromium.args, '--force-renderer-accessibility'] };
        const browser = await playwright[browserName].launch({ ...options, headless: false, env: desktop.env });
        const reader = new ScreenReader(await browser.newPage({ viewport: null }), orca, desktop, site.url);
        await reader.focusWindow();
        await use(reader);
        await browser.close();
      } finally {
        await desktop.stop();
        orca.stop();
        site.stop();
      }
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  reader: async ({ session }, use, info) => {
    await use(session);
    const transcript = session.log.splice(0).join('\n');
    const failed = info.status !== info.expectedStatus;
    if (failed || process.env['TRANSCRIPT']) console.log(transcript);
  },
});
