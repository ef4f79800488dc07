import { test as base, expect } from '@playwright/test';
import { join } from 'node:path';
import { type Site, startApp, startFolder } from './servers';

interface TestFixtures {
  /** Lets errors and warnings that match through, and fails the test if none does. */
  expectLog: (pattern: RegExp) => void;
}

interface WorkerFixtures {
  fixturesURL: string;
  showcaseURL: string;
  storybookURL: string;
}

const dist = join(__dirname, '../../../../dist');

/** Errors and warnings of the running test, from its pages and from the servers that render them. */
const logged: string[] = [];
const logFromServer = (text: string): void => void logged.push(`server: ${text}`);

async function lend(site: Site, use: (url: string) => Promise<void>): Promise<void> {
  await use(site.url);
  site.stop();
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern. */
export const test = base.extend<TestFixtures, WorkerFixtures>({
  fixturesURL: [
    async ({}, use) => lend(await startApp(join(dist, 'fixtures'), logFromServer), use),
    { scope: 'worker' },
  ],
  showcaseURL: [
    async ({}, use) => lend(await startApp(join(dist, 'showcase'), logFromServer), use),
    { scope: 'worker' },
  ],
  storybookURL: [async ({}, use) => lend(await startFolder(join(dist, 'storybook')), use), { scope: 'worker' }],
  baseURL: ({ fixturesURL }, use) => use(fixturesURL),

  expectLog: [
    async ({ context }, use) => {
      const expected: RegExp[] = [];
      context.on('weberror', (error) => logged.push(`uncaught: ${error.error().stack || error.error().message}`));
      context.on('console', (message) => {
        if (['error', 'warning', 'warn'].includes(message.type()))
          logged.push(`${message.type()}: ${message.text()} (${message.location().url})`);
      });
      await use((pattern) => expected.push(pattern));

      const lines = logged.splice(0);
      const unexpected = lines.filter((line) => !expected.some((pattern) => pattern.test(line)));
      const missing = expected.filter((pattern) => !lines.some((line) => pattern.test(line)));
      expect(unexpected, 'errors and warnings that the test did not expect').toEqual([]);
      expect(missing, 'expected errors and warnings that never came').toEqual([]);
    },
    { auto: true },
  ],
});

/** `test` for the showcase: relative addresses go to it, and the fixtures app need not be built. */
export const showcaseTest = test.extend({ baseURL: ({ showcaseURL }, use) => use(showcaseURL) });

/** `test` for the built Storybook: relative addresses go to it, and the fixtures app need not be built. */
export const storybookTest = test.extend({ baseURL: ({ storybookURL }, use) => use(storybookURL) });
