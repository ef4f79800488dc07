import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { causeOf } from './report';

const cache = new Map<string, string>();

function read(path: string): string {
  if (!cache.has(path)) cache.set(path, readFileSync(path, 'utf8'));
  return cache.get(path) ?? '';
}

export function guardScript(): string {
  return read(join(__dirname, 'guard.js'));
}

/** Runs a script wherever it can. A lazy frame that has not begun to load has no address, and would never answer. */
export async function inEveryFrame(page: Page, script: string): Promise<void> {
  const frames = page.frames().filter((frame) => frame.url());
  await Promise.allSettled(frames.map((frame) => frame.evaluate(script)));
}

/** Whether a script failed because another page took the place of the one that it was put in. */
export function isPageReplaced(error: unknown): boolean {
  return /context was destroyed|undefined \(reading '(settle|rendering|judge|resume)'/.test(causeOf(error));
}

// Scripts are evaluated, not added as tags, so a content security policy does not stop them.
export async function injectRules(page: Page): Promise<void> {
  await page.evaluate(read(join(__dirname, 'page.js')));
}

/** Puts axe in every frame, leaving the page's own `axe` and module loader as they were. */
export async function injectAxe(page: Page): Promise<void> {
  const script = `((define, module) => {
    if (window.__nametagAxe) return;
    try { void window.top.document; } catch { return; }
    const theirs = window.axe;
    ${read(require.resolve('axe-core/axe.min.js'))};
    window.__nametagAxe = window.axe;
    window.axe = theirs ?? window.axe;
  })()`;
  // Sending axe is slow, even to a page that has no use for it.
  if (!(await page.evaluate(() => !!window.__nametagAxe))) await page.evaluate(script);
  if (page.frames().length > 1) await inEveryFrame(page, script);
}
