import type { Page } from 'playwright-core';
import { checkStill, checkSubmit, listForms, toIssue, unseen } from './checks';
import type { Finding } from './finding';
import { arm } from './guard';
import { DEFAULT_SUBMIT_WAIT } from './limits';
import { toFinding } from './report';
import { checkRuleNames } from './rules';
import { injectRules } from './scripts';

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

  const notes: string[] = [];
  const note = (message: string): void => void notes.push(message);
  const problems = await checkStill(page, scope, submit, note);
  const forms = submit ? await listForms(page, scope, note) : [];
  if (forms.length && (await page.evaluate(() => !!navigator.serviceWorker?.controller))) {
    throw new Error("A service worker could send the form unseen. Set Playwright's serviceWorkers option to 'block'.");
  }
  for (const index of forms) {
    const armed = await arm(page);
    try {
      problems.push(...unseen(await checkSubmit(page, armed, index, { ...scope, submitWait }, note), problems));
    } finally {
      await armed.disarm();
    }
  }
  return { findings: problems.map((problem) => toFinding(toIssue(problem, page.url(), ''))), notes };
}
