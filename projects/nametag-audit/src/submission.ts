import { setTimeout as pause } from 'node:timers/promises';
import type { Dialog, Page } from 'playwright-core';
import { confirm } from './accessibility-tree';
import type { Armed } from './guard/guard';
import type { Memory } from './page/attempt';
import type { KnownProblem, PageProblem, Scope } from './page/main';
import { injectRules, isPageReplaced } from './scripts';
import type { Tally } from './tally';

type Verdict = ReturnType<Window['__nametagAudit']['judge']>;

export interface Submission {
  /** The form's place among those of the page. */
  index: number;
  scope: Scope;
  submitWait: number;
  /** What was found before any form was touched. */
  known: KnownProblem[];
  tally: Tally;
}

export interface Answer {
  problems: PageProblem[];
  showsErrors: boolean;
}

const NO_ANSWER: Answer = { problems: [], showsErrors: false };
const INVALID_STATUSES = [400, 422];

/** Empties the form and submits it. Gives the reason if there is no way to. */
async function press(page: Page, armed: Armed): Promise<'disabled' | 'no button' | undefined> {
  const takesEnter = await page.evaluate(() => window.__nametagAudit.attempt?.begin());
  const obstacle = await page.evaluate(() => window.__nametagAudit.attempt?.obstacle());
  if (obstacle) return obstacle;
  // Saving a cleared field is not the form's answer to the submit.
  armed.sent = false;
  await armed.open();
  if (takesEnter) await page.keyboard.press('Enter');
  else await page.evaluate(() => window.__nametagAudit.attempt?.force());
  return undefined;
}

/** If the server has sent a new page, takes the attempt up there. Returns whether the form is still to be seen. */
async function follow(page: Page, memory: Memory): Promise<boolean> {
  await Promise.all(page.frames().map((frame) => frame.url() && frame.waitForLoadState()));
  if (await page.evaluate(() => !!window.__nametagAudit?.attempt?.form.ownerDocument.defaultView)) return true;
  await injectRules(page);
  await page.evaluate(() => window.__nametagAudit.settle(300, 2000));
  return page.evaluate((memory) => window.__nametagAudit.resume(memory), memory);
}

/** Judges the page until its answer is right or the time is up. Gives nothing if the server led away from the form. */
async function awaitVerdict(
  page: Page,
  armed: Armed,
  { scope, submitWait }: Submission,
  { memory, dialogs }: { memory: Memory; dialogs: string[] },
): Promise<Verdict | undefined> {
  const { delivery } = armed;
  let deadline = Date.now() + submitWait * 1000;
  for (;;) {
    while (delivery.isPending()) {
      await pause(25);
      deadline = Date.now() + submitWait * 1000;
    }
    const isLast = Date.now() >= deadline;
    try {
      if (delivery.hasBegun && !(await follow(page, memory))) return undefined;
      await page.evaluate(() => window.__nametagAudit.settle(300, 1000));
      const events = {
        sent: armed.sent && !delivery.hasBegun,
        alerted: dialogs.includes('alert'),
        asked: armed.requested || dialogs.length > 0,
        rejected: INVALID_STATUSES.includes(delivery.status ?? 0),
      };
      const verdict = await page.evaluate((given) => window.__nametagAudit.judge(...given), [events, scope] as const);
      const problems = await confirm(page, verdict.problems);
      // Errors, their links and focus may each come late, so only a right answer ends the wait early.
      // A request may be for analytics or for code, with the errors still to come.
      const isStopped = verdict.outcome === 'sent' && !armed.requested;
      const isFinal = isStopped || ['refused', 'reported'].includes(verdict.outcome);
      if ((isLast || (isFinal && !problems.length)) && !delivery.isPending()) return { ...verdict, problems };
    } catch (error) {
      if (!delivery.hasBegun || !isPageReplaced(error)) throw error;
    }
  }
}

/** Says what the submit left untested, if the page showed no errors. */
function account(form: string, verdict: Verdict | undefined, { delivery }: Armed, submission: Submission): void {
  const { tally, submitWait } = submission;
  if (verdict && ['refused', 'reported', 'ignored'].includes(verdict.outcome)) return;
  if (delivery.hasBegun) {
    const { status } = delivery;
    if (status && status < 400) return tally.note(`${form} was sent empty, and its server showed no error.`);
    const answer = status ? `answered ${status}` : 'gave no answer that was let through';
    return tally.miss('server-errors', `${form} was sent empty, but its server ${answer}.`, [form]);
  }
  if (verdict?.outcome === 'sent') {
    const message = `${form} tried to send itself empty and was stopped. Errors from its server are not audited.`;
    return verdict.owesErrors || verdict.leavesChecksToServer
      ? tally.miss('server-errors', message, [form])
      : tally.note(message);
  }
  const message = `${form} showed no error and sent nothing within ${submitWait} s of an empty submit.`;
  const isAccepted = verdict?.outcome === 'accepted' && !verdict.owesErrors;
  return isAccepted ? tally.note(message) : tally.miss('no-answer', message, [form]);
}

/** Submits a form empty, and judges the page's answer. */
export async function checkSubmit(page: Page, armed: Armed, submission: Submission): Promise<Answer> {
  const { index, known, tally } = submission;
  const prepared = await page.evaluate((given) => window.__nametagAudit.prepare(...given), [index, known] as const);
  if (!prepared) throw new Error(`Form ${index + 1} was gone before it could be submitted.`);
  const { form, memory } = prepared;
  const dialogs: string[] = [];
  const onDialog = (dialog: Dialog): void => {
    dialogs.push(dialog.type());
    dialog.dismiss().catch(() => undefined);
  };
  page.on('dialog', onDialog);
  try {
    const obstacle = await press(page, armed);
    if (obstacle === 'disabled') {
      tally.miss('disabled', `Could not submit ${form}: its submit button is disabled while it is empty.`, [form]);
    } else if (obstacle) {
      tally.miss('no-answer', `Could not submit ${form}: it has no submit button.`, [form]);
    }
    if (obstacle) return NO_ANSWER;
    tally.countSubmit(index);
    const verdict = await awaitVerdict(page, armed, submission, { memory, dialogs });
    account(form, verdict, armed, submission);
    return verdict ? { problems: verdict.problems, showsErrors: verdict.outcome === 'refused' } : NO_ANSWER;
  } finally {
    page.off('dialog', onDialog);
    await page.evaluate(() => window.__nametagAudit.attempt?.end()).catch(() => undefined);
  }
}
