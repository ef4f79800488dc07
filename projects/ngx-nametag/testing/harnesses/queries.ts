import { BaseHarnessFilters, HarnessPredicate, TestElement, parallel } from '@angular/cdk/testing';

/** What every harness can be found by. */
export interface NtHarnessFilters extends BaseHarnessFilters {
  /** The whole label, or a pattern that it matches. */
  label?: string | RegExp;
}

export function withAttribute(name: string, value: string): string {
  return `[${name}="${value.replace(/["\\]/g, '\\$&')}"]`;
}

export async function idsIn(element: TestElement, attribute: string): Promise<string[]> {
  return (await element.getAttribute(attribute))?.match(/\S+/g) ?? [];
}

export async function textOf(element: TestElement, exclude?: string): Promise<string> {
  return (await element.text({ exclude })).replace(/\s+/g, ' ');
}

export function textsOf(elements: TestElement[], exclude?: string): Promise<string[]> {
  return parallel(() => elements.map((element) => textOf(element, exclude)));
}

export async function filter<T>(items: T[], keep: (item: T) => Promise<boolean>): Promise<T[]> {
  const kept = await parallel(() => items.map(keep));
  return items.filter((_, index) => kept[index]);
}

/**
 * A selector for what is inside a further `kind` within `host`, itself a `kind`.
 * A `TestElement` cannot be asked for its ancestors, and jsdom is unsure of `:scope`, so this counts them.
 */
export async function nestedIn(host: TestElement, kind: string): Promise<string> {
  let chain = `${kind} ${kind}`;
  while (await host.matchesSelector(chain)) chain += ` ${kind}`;
  return `${chain} *`;
}

/** The place of the first text that matches. Where none does, the error lists them all. */
export async function indexOfText(texts: string[], wanted: string | RegExp, what: string): Promise<number> {
  const index = (await Promise.all(texts.map((text) => HarnessPredicate.stringMatches(text, wanted)))).indexOf(true);
  if (index >= 0) return index;
  const found = texts.map((text) => `"${text}"`).join(', ') || 'none';
  throw new Error(`No ${what} matches ${typeof wanted === 'string' ? `"${wanted}"` : wanted}. Found: ${found}.`);
}

export async function findByText(elements: TestElement[], wanted: string | RegExp, what: string): Promise<TestElement> {
  return elements[await indexOfText(await textsOf(elements), wanted, what)];
}
