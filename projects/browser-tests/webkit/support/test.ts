import { test as base, expect } from '@playwright/test';
import { join } from 'node:path';
import { Desktop } from '../../e2e/support/desktop';
import { startApp } from '../../e2e/support/servers';
import { Gate } from './gate';
import { findMiniBrowser, launch } from './launch';
import { User } from './user';

export { expect };

/** Playwright only runs these tests: it cannot drive WebKitGTK. */
export const test = base.extend<{ user: User }, { session: User }>({
  session: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const binary = findMiniBrowser();
      const site = await startApp(join(__dirname, '../../../../dist/fixtures'));
      const gate = new Gate(site.url);
      const desktop = new Desktop();
      try {
        await desktop.start();
        await use(new User(await launch(desktop, binary), gate, await gate.start()));
      } finally {
        await desktop.stop();
        gate.stop();
        site.stop();
      }
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  user: async ({ session }, use, info) => {
    await use(session);
    if (info.status !== info.expectedStatus) {
      console.log('The page reads:', (await session.text('main')).replace(/\s+/g, ' '));
    }
    const problems = await session.driver.executeScript('return window.problems');
    expect(problems, 'errors and warnings on the console').toEqual([]);
  },
});
