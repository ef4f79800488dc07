import type { Page } from 'playwright-core';
import { checkErrorState, checkStill, formsToSubmit, takeCensus, toIssue, toKnown, unseen } from './checks';
import type { Coverage } from './coverage';
import type { Finding } from './finding';
import { arm } from './guard/guard';
import { DEFAULT_SUBMIT_WAIT } from './limits';
import { toFinding } from './report';
import { checkRuleNames } from './rules';
import { injectRules } from './scripts';
import { checkSubmit } from './submission';
import { Tally } from './tally';

export type { Choice, Counts, Coverage, Gap, Reason } from './coverage';
export type { Finding, Severity } from './finding';

export interface AuditOptions {
  /** Also empties and submits each form, with the page cut off from the network. The errors stay on the page. */
  submit?: boolean;
  /** How many seconds a form has to show its errors and move focus. The default is 3. */
  submitWait?: number;
  /** Ids of rules to leave out, ours or axe's. */
  disableRules?: string[];
  /** CSS selectors of parts of the page to leave out. */
  exclude?: string[];
}

export interface AuditResult {
  findings: Finding[];
  /** What was left out, such as a form that could not be submitted. */
  notes: string[];
  /** What was tested and what was not. It is not enumerable, so a comparison of the whole result passes over it. */
  coverage: Coverage;
}

/** Audits a Playwright page as it is now. Rejects if the page cannot be audited, as when it is blank. */
export async function auditPage(page: Page, options: AuditOptions = {}): Promise<AuditResult> {
  const { submit = false, submitWait = DEFAULT_SUBMIT_WAIT, disableRules = [], exclude = [] } = options;
  checkRuleNames(disableRules);
  await injectRules(page);
  await page.evaluate(() => window.__nametagAudit.settle(100, 2000));
  if (await page.evaluate(() => window.__nametagAudit.isBlank())) throw new Error(`The page is blank: ${page.url()}`);

  const touched = await page.evaluate(() => window.__nametagAudit.seemsTouched());
  const scope = { exclude, disableRules: touched ? [...disableRules, 'premature-error'] : disableRules };

  const tally = new Tally(submit);
  const problems = await checkStill(page, scope);
  const known = problems.map(toKnown);
  tally.count(await takeCensus(page, scope));
  const forms = submit ? formsToSubmit(tally) : [];
  if (forms.length && (await page.evaluate(() => !!navigator.serviceWorker?.controller))) {
    throw new Error("A service worker could send the form unseen. Set Playwright's serviceWorkers option to 'block'.");
  }
  for (const index of forms) {
    const armed = await arm(page);
    try {
      const answer = await checkSubmit(page, armed, { index, scope, submitWait, known, tally });
      problems.push(...unseen(answer.problems, problems));
      if (answer.showsErrors) problems.push(...unseen(await checkErrorState(page, scope, known), problems));
    } finally {
      await armed.disarm();
    }
  }
  const findings = problems.map((problem) => toFinding(toIssue(problem, page.url(), '')));
  const result = { findings, notes: tally.notes(), coverage: tally.coverage() };
  // Teams' tests compare the whole result with `{ findings: [], notes: [] }`.
  return Object.defineProperty(result, 'coverage', { enumerable: false });
}
