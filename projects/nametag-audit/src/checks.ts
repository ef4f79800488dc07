import type { Dialog, Page } from 'playwright-core';
import { confirm } from './accessibility-tree';
import type { Armed } from './guard';
import { LIMITS } from './limits';
import type { PageProblem, Scope } from './page/main';
import { Issue, count } from './report';
import { RULES } from './rules';
import { injectAxe } from './scripts';

export function toIssue(
  { rule, selector, message, elementKey, axe }: PageProblem,
  page: string,
  pageKey: string,
): Issue {
  const { severity, act, helpUrl } = axe ?? { severity: RULES[rule].severity, act: [] };
  return { rule, page, selector, message, severity, act, helpUrl, pageKey, elementKey };
}

/** Runs the rules that judge a page as it stands. */
export async function checkStill(
  page: Page,
  scope: Scope,
  submit: boolean,
  note: (message: string) => void,
): Promise<PageProblem[]> {
  const [size, foreign] = await page.evaluate(() => [
    window.__nametagAudit.countElements(),
    window.__nametagAudit.foreignFrames(),
  ]);
  if (foreign) note(`Did not audit ${count(foreign, 'frame')} from another origin.`);
  if (size > LIMITS.elementsPerPage)
    throw new Error(`The page has ${size} elements; the limit is ${LIMITS.elementsPerPage}.`);
  await injectAxe(page);
  return confirm(
    page,
    await page.evaluate(([scope, submit]) => window.__nametagAudit.checkStill(scope, submit), [scope, submit] as const),
  );
}

export async function listForms(page: Page, scope: Scope, note: (message: string) => void): Promise<number[]> {
  const { reachable, hidden, hasLooseFields } = await page.evaluate(
    (scope) => window.__nametagAudit.listForms(scope),
    scope,
  );
  if (reachable.length > LIMITS.formsPerPage)
    throw new Error(`The page has ${reachable.length} forms; the limit is ${LIMITS.formsPerPage}.`);
  if (hidden) note(`Did not submit ${count(hidden, 'hidden form')}.`);
  if (hasLooseFields) note('The fields are in no form, so nothing was submitted.');
  return reachable;
}

/** Submits the form at `index` empty, and judges the page's answer. */
export async function checkSubmit(
  page: Page,
  armed: Armed,
  index: number,
  { submitWait, ...scope }: Scope & { submitWait: number },
  note: (message: string) => void,
): Promise<PageProblem[]> {
  const form = await page.evaluate((index) => window.__nametagAudit.prepare(index), index);
  if (!form) throw new Error(`Form ${index + 1} was gone before it could be submitted.`);
  let alerted = false;
  const onDialog = (dialog: Dialog): void => {
    alerted ||= dialog.type() === 'alert';
    dialog.dismiss().catch(() => undefined);
  };
  page.on('dialog', onDialog);
  try {
    const takesEnter = await page.evaluate(() => window.__nametagAudit.attempt?.begin());
    if (await page.evaluate(() => window.__nametagAudit.attempt?.submitter?.matches(':disabled'))) {
      note(`Could not submit ${form}: its submit button is disabled while it is empty.`);
      return [];
    }
    // Saving a cleared field is not the form's answer to the submit.
    armed.sent = false;
    await (takesEnter ? page.keyboard.press('Enter') : page.evaluate(() => window.__nametagAudit.attempt?.force()));

    // Errors, their links and focus may each come late, so only a right answer ends the wait early.
    const deadline = Date.now() + submitWait * 1000;
    for (;;) {
      const isLast = Date.now() >= deadline;
      await page.evaluate(() => window.__nametagAudit.settle(300, 1000));
      const events = { sent: armed.sent, alerted };
      const verdict = await page.evaluate(([events, scope]) => window.__nametagAudit.judge(events, scope), [
        events,
        scope,
      ] as const);
      const problems = await confirm(page, verdict.problems);
      // A request may be for analytics or for code, with the errors still to come.
      const isFinal = verdict.outcome === 'sent' ? !armed.requested : verdict.outcome !== 'silent';
      if (!isLast && (problems.length || !isFinal)) continue;
      if (verdict.outcome === 'sent')
        note(`${form} tried to send itself empty and was stopped. Errors from its server are not audited.`);
      if (verdict.outcome === 'silent')
        note(`${form} showed no error and sent nothing within ${submitWait} s of an empty submit.`);
      return problems;
    }
  } finally {
    page.off('dialog', onDialog);
    await page.evaluate(() => window.__nametagAudit.attempt?.end()).catch(() => undefined);
  }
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
