import type { Browser, Page } from 'playwright-core';
import { checkStill, checkSubmit, listForms, toIssue, unseen } from './checks';
import { arm } from './guard';
import { LIMITS, within } from './limits';
import { load } from './load';
import type { PageProblem, Scope } from './page/main';
import { Issue, causeOf } from './report';
import { screenshot } from './screenshot';
import { guardScript } from './scripts';
import type { ColorScheme, Settings } from './settings';
import { PAGE_RULES } from './storybook';
import type { Place } from './targets';

export interface Visit {
  issues: Issue[];
  notes: Set<string>;
  failure?: string;
}

/** Audits one page after another. They share a tab, which keeps its cache and compiled scripts. */
export class Visitor {
  private page?: Page;

  constructor(
    private readonly browser: Browser,
    private readonly settings: Settings,
  ) {}

  async visit(place: Place): Promise<Visit> {
    const { colorSchemes, submit, submitWait, exclude, disableRules } = this.settings;
    const storyRules = place.story ? [...PAGE_RULES, ...(place.story.isPristine ? [] : ['premature-error'])] : [];
    const scope: Scope = { exclude, disableRules: [...disableRules, ...storyRules] };
    const visit: Visit = { issues: [], notes: new Set() };
    const note = (message: string): void => void visit.notes.add(message);
    const record = async (page: Page, problems: PageProblem[], suffix = ''): Promise<void> => {
      const wantsPictures = this.settings.formats.some((format) => format.startsWith('html'));
      for (const problem of unseen(problems, visit.issues)) {
        const issue = toIssue({ ...problem, message: problem.message + suffix }, place.name, place.key);
        if (wantsPictures && visit.issues.length < LIMITS.screenshotsPerPage) {
          issue.screenshot = await this.timed('taking a screenshot', screenshot(page, problem.handle));
        }
        visit.issues.push(issue);
      }
    };

    try {
      for (const scheme of colorSchemes) {
        const page = await this.open(place, scheme, note);
        const problems = await this.timed('checking the page', checkStill(page, scope, submit, note));
        await record(page, problems, scheme === colorSchemes[0] ? '' : ` (In the ${scheme} colour scheme.)`);
      }
      // Most stories show a field alone, which is no news.
      const forms =
        submit && this.page
          ? await this.timed('finding forms', listForms(this.page, scope, place.story ? () => undefined : note))
          : [];
      for (const index of forms) {
        // Each form gets an untouched page, so that one form's answer cannot hide or alter the next.
        const page = this.page ?? (await this.open(place, colorSchemes[colorSchemes.length - 1], note));
        const work = arm(page).then((armed) => checkSubmit(page, armed, index, { ...scope, submitWait }, note));
        await record(page, await this.timed('submitting a form', work, submitWait));
        await this.close();
      }
      // A page that cannot be left would spoil the next one's visit.
      if (this.page) await within(5, this.page.goto('about:blank'), 'leaving').catch(() => this.close());
    } catch (error) {
      visit.failure = causeOf(error);
      await this.close();
    }
    return visit;
  }

  /** Drops the tab with whatever a page has stored in it to send later. */
  async close(): Promise<void> {
    const context = this.page?.context();
    this.page = undefined;
    // Routes end before their pages do, so a page on a timer could still send in between.
    if (context) await within(5, context.setOffline(true), 'going offline').catch(() => undefined);
    await context?.close().catch(() => undefined);
  }

  private async newTab(): Promise<Page> {
    const { storageState, submit } = this.settings;
    const context = await this.browser.newContext({
      storageState,
      acceptDownloads: false,
      serviceWorkers: submit ? 'block' : 'allow',
    });
    context.setDefaultTimeout(0);
    if (submit) await context.addInitScript(guardScript());
    return context.newPage();
  }

  private async open(place: Place, colorScheme: ColorScheme, note: (message: string) => void): Promise<Page> {
    const page = (this.page ??= await this.newTab());
    const work = async (): Promise<void> => {
      if (page.url() !== 'about:blank') await page.goto('about:blank');
      await page.emulateMedia({ colorScheme });
      await load(page, place, this.settings.timeout, note);
    };
    await this.timed(place.story ? 'waiting for the story to finish' : 'loading the page', work());
    return page;
  }

  private timed<Result>(what: string, work: Promise<Result>, extra = 0): Promise<Result> {
    return within(this.settings.timeout + extra, work, what);
  }
}
