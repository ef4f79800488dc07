import type { Page } from 'playwright-core';
import { confirm } from './accessibility-tree';
import { LIMITS } from './limits';
import type { Census } from './page/census';
import type { KnownProblem, PageProblem, Scope } from './page/main';
import type { Issue } from './report';
import { RULES } from './rules';
import { injectAxe } from './scripts';
import type { Tally } from './tally';

export function toIssue(problem: PageProblem, page: string, pageKey: string): Issue {
  const { rule, selector, message, elementKey, axe } = problem;
  const { severity, title, description } = axe ?? RULES[rule];
  const about = { severity, title, description, act: axe?.act ?? [], helpUrl: axe?.helpUrl };
  return { rule, page, selector, message, pageKey, elementKey, ...about };
}

/** Runs the rules that judge a page as it stands. */
export async function checkStill(page: Page, scope: Scope): Promise<PageProblem[]> {
  const size = await page.evaluate(() => window.__nametagAudit.countElements());
  if (size > LIMITS.elementsPerPage)
    throw new Error(`The page has ${size} elements; the limit is ${LIMITS.elementsPerPage}.`);
  await injectAxe(page);
  return confirm(page, await page.evaluate((scope) => window.__nametagAudit.checkStill(scope), scope));
}

/** Runs axe again on a page that shows its errors, and gives what is new. */
export async function checkErrorState(
  page: Page,
  scope: Scope,
  known: KnownProblem[],
  onlyColours = false,
): Promise<PageProblem[]> {
  await injectAxe(page);
  const problems = await page.evaluate((given) => window.__nametagAudit.checkErrorState(...given), [
    scope,
    known,
    onlyColours,
  ] as const);
  return confirm(page, problems);
}

export function takeCensus(page: Page, { exclude }: Scope): Promise<Census> {
  return page.evaluate((exclude) => window.__nametagAudit.takeCensus(exclude), exclude);
}

export function formsToSubmit(tally: Tally): number[] {
  const forms = tally.reachableForms();
  if (forms.length > LIMITS.formsPerPage)
    throw new Error(`The page has ${forms.length} forms; the limit is ${LIMITS.formsPerPage}.`);
  return forms;
}

export function toKnown({ rule, selector, elementKey }: KnownProblem): KnownProblem {
  return { rule, selector, elementKey };
}

/** The problems that `earlier` does not have already. */
export function unseen<Item extends { rule: string; selector: string }>(
  problems: Item[],
  earlier: Pick<Item, 'rule' | 'selector'>[],
): Item[] {
  return problems.filter(
    ({ rule, selector }) => !earlier.some((each) => each.rule === rule && each.selector === selector),
  );
}
