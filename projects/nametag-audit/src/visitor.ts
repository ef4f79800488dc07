import type { Browser, Page } from 'playwright-core';
import { checkErrorState, checkStill, formsToSubmit, takeCensus, toIssue, toKnown, unseen } from './checks';
import { arm } from './guard/guard';
import { LIMITS, within } from './limits';
import { NoPageError } from './loading/load';
import type { StoryOptions } from './loading/story';
import { Tab } from './loading/tab';
import type { Held } from './page/guard';
import type { KnownProblem, PageProblem, Scope } from './page/main';
import { causeOf } from './report';
import { screenshot } from './screenshot';
import type { ColorScheme, Settings } from './settings';
import { checkSubmit } from './submission';
import { Tally } from './tally';
import type { Place } from './targets/place';
import { PAGE_RULES } from './targets/storybook';
import type { Visit } from './visit';

function scopeOf(place: Place, settings: Settings, story?: StoryOptions): Scope {
  const isTouched = !!place.steps || (!!place.story && !place.story.isPristine);
  return {
    exclude: [...settings.exclude, ...(story?.exclude ?? [])],
    enableRules: story?.enableRules,
    disableRules: [
      ...settings.disableRules,
      ...(story ? [...PAGE_RULES, ...story.disableRules] : []),
      ...(isTouched ? ['premature-error'] : []),
    ],
  };
}

function heldIn(page: Page): Promise<Held[]> {
  return page.evaluate(() => window.__nametagAudit.held());
}

/** Audits one page after another. */
export class Visitor {
  private readonly tab: Tab;

  constructor(
    private readonly browser: Browser,
    private readonly settings: Settings,
  ) {
    this.tab = new Tab(browser, settings);
  }

  async visit(place: Place): Promise<Visit> {
    const visit: Visit = { place, tally: new Tally(this.settings.submit), issues: [], isAudited: false, links: [] };
    try {
      if (place.story?.isUntested) visit.tally.leaveOut('story-off', 'The story has the tag "!test".');
      else await this.audit(visit);
      await (place.steps ? this.tab.close() : this.tab.leave());
    } catch (error) {
      const isLink = place.isLinked && error instanceof NoPageError;
      if (!isLink) visit.failure = causeOf(error);
      else if (error.isFile) visit.tally.note(error.message);
      else visit.tally.miss('broken-link', error.message);
      visit.isAudited = false;
      await this.tab.close();
    }
    return visit;
  }

  close(): Promise<void> {
    return this.tab.close();
  }

  private async audit(visit: Visit): Promise<void> {
    const { place, tally } = visit;
    const { colorSchemes, submit, crawl } = this.settings;
    const { page, story, isEmptyStory } = await this.tab.open(place, colorSchemes[0], tally);
    if (story?.isOff) return tally.leaveOut('story-off', 'The story has its accessibility test off.');
    if (isEmptyStory) return tally.miss('empty-story', 'The story is empty.');
    if (crawl && !place.story) {
      visit.reached = page.url();
      visit.links = await this.timed(
        'finding links',
        page.evaluate(() => window.__nametagAudit.links()),
      );
    }

    const scope = scopeOf(place, this.settings, story);
    const last = await this.checkSchemes(visit, this.tab, page, scope);
    tally.count(await this.timed('finding forms', takeCensus(last, scope)));
    const held = await this.timed('checking the page', heldIn(last));
    const known = visit.issues.map(toKnown);
    for (const index of submit ? formsToSubmit(tally) : []) await this.submit(visit, index, scope, known);
    await this.makeUpFor(held, visit, scope);

    if (story?.isTodo) {
      for (const { rule, message } of visit.issues.splice(0)) tally.note(`To do: ${rule}: ${message}`);
    }
    visit.isAudited = true;
  }

  /** Checks a page that is open in the first colour scheme, then opens and checks it in the other. Gives the last. */
  private async checkSchemes(visit: Visit, tab: Tab, first: Page, scope: Scope): Promise<Page> {
    let page = first;
    for (const [index, scheme] of this.settings.colorSchemes.entries()) {
      if (index) page = (await tab.open(visit.place, scheme, visit.tally)).page;
      await this.record(visit, page, await this.timed('checking the page', checkStill(page, scope)), scheme);
    }
    return page;
  }

  private async submit(visit: Visit, index: number, scope: Scope, known: KnownProblem[]): Promise<void> {
    const { place, tally } = visit;
    const { colorSchemes, submitWait } = this.settings;
    // Each form gets an untouched page, so that one form's answer cannot hide or alter the next.
    const page = this.tab.page ?? (await this.tab.open(place, colorSchemes[colorSchemes.length - 1], tally)).page;
    const submission = { index, scope, submitWait, known, tally };
    const work = arm(page, this.tab.gate).then((armed) => checkSubmit(page, armed, submission));
    const { problems, showsErrors } = await this.timed('submitting a form', work, submitWait);
    await this.record(visit, page, problems);

    for (const scheme of showsErrors ? colorSchemes : []) {
      const check = async (): Promise<PageProblem[]> => {
        await page.emulateMedia({ colorScheme: scheme });
        await page.evaluate(() => window.__nametagAudit.settle(50, 2000));
        return checkErrorState(page, scope, known, scheme !== colorSchemes[0]);
      };
      await this.record(visit, page, await this.timed('checking the errors', check()), scheme, ' (After a submit.)');
    }
    await this.tab.close();
  }

  /** Says what the guard held back, and sees to it that the page is not the cleaner for that. */
  private async makeUpFor(held: Held[], visit: Visit, scope: Scope): Promise<void> {
    const { place, tally } = visit;
    for (const what of held) {
      const message = `The guard held back a ${what}.`;
      // Every page has to work without its service worker, on a first visit.
      if (what === 'service worker') tally.note(message);
      else
        tally.miss('guard', `${message} A form that needs it was not ${what === 'worker' ? 'submitted' : 'tested'}.`);
    }
    const stillHeld = held.includes('worker') ? await this.checkWithWorkers(visit, scope) : held;
    const needed = stillHeld.find((what) => what !== 'service worker');
    if (needed && !place.story && !tally.coverage().fields.found) {
      throw new Error(`The page shows no field, and the guard held back a ${needed}. Audit it without --submit.`);
    }
  }

  /** Checks the page once more with its workers running, and touches no form. Gives what was held back even so. */
  private async checkWithWorkers(visit: Visit, scope: Scope): Promise<Held[]> {
    // Steps touch forms, and a worker could send what they type.
    if (visit.place.steps) return ['worker'];
    const tab = new Tab(this.browser, this.settings, true);
    try {
      const { page } = await tab.open(visit.place, this.settings.colorSchemes[0], visit.tally);
      const last = await this.checkSchemes(visit, tab, page, scope);
      visit.tally.countWithWorkers(await this.timed('finding forms', takeCensus(last, scope)));
      return await this.timed('checking the page', heldIn(last));
    } finally {
      await tab.close();
    }
  }

  private async record(visit: Visit, page: Page, found: PageProblem[], scheme?: ColorScheme, when = ''): Promise<void> {
    const { colorSchemes, formats } = this.settings;
    const { name, key, site } = visit.place;
    const suffix = when + (scheme && scheme !== colorSchemes[0] ? ` (In the ${scheme} colour scheme.)` : '');
    const wantsPictures = formats.some((format) => format.startsWith('html'));
    for (const problem of unseen(found, visit.issues)) {
      const issue = { ...toIssue({ ...problem, message: problem.message + suffix }, name, key), site };
      if (wantsPictures && visit.issues.length < LIMITS.screenshotsPerPage) {
        issue.screenshot = await this.timed('taking a screenshot', screenshot(page, problem.handle));
      }
      visit.issues.push(issue);
    }
  }

  private timed<Result>(what: string, work: Promise<Result>, extra = 0): Promise<Result> {
    return within(this.settings.timeout + extra, work, what);
  }
}
