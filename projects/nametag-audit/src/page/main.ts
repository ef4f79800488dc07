// The script that runs inside the audited page. Node calls it through `window.__nametagAudit`.
import type Axe from 'axe-core';
import { Attempt, Events, Memory } from './attempt';
import { AxeProblem, AxeScope, runAxe } from './axe';
import { takeCensus } from './census';
import { ungroupedCheckboxes } from './checkbox-groups';
import { isExcluded } from './exclusion';
import { allForms, isReachable } from './forms';
import { documents, resolvePath } from './frames';
import type { Held } from './guard';
import { keyOf, selectorOf } from './identify';
import { links } from './links';
import { prematureErrors } from './premature';
import { isBlank, settle } from './readiness';
import { asksForPassword, rendering } from './rendering';
import { endSpotlight, spotlight } from './spotlight';
import { standingErrors } from './standing-errors';
import { Verdict, judge } from './verdict';
import { Problem, danglingReferences, duplicateIds, elementsIn, sharedRadioNames, unnamedGroups } from './wiring';

export type Scope = AxeScope;

/** A problem as it crosses to Node. `handle` is its element's place in `elements`. */
export interface PageProblem extends Omit<Problem, 'element' | 'detail'>, Partial<Pick<AxeProblem, 'axe'>> {
  handle: number;
  selector: string;
  elementKey: string;
}

export type KnownProblem = Pick<PageProblem, 'rule' | 'selector' | 'elementKey'>;

const WIRING_RULES = [duplicateIds, danglingReferences, unnamedGroups, ungroupedCheckboxes, sharedRadioNames];

function wiringProblems(): Problem[] {
  return documents().flatMap((each) => WIRING_RULES.flatMap((rule) => rule(each)));
}

/** axe wants more than `aria-errormessage` to link an error. After a submit, `error-not-linked` is the judge of that. */
function isAboutLinking({ rule, message }: Problem): boolean {
  return rule === 'aria-valid-attr-value' && /aria-errormessage .* must use a technique/.test(message);
}

class PageAudit {
  readonly elements: Element[] = [];
  readonly settle = settle;
  readonly isBlank = isBlank;
  readonly rendering = rendering;
  readonly asksForPassword = asksForPassword;
  readonly takeCensus = takeCensus;
  readonly links = links;
  readonly spotlight = spotlight;
  readonly endSpotlight = endSpotlight;
  attempt?: Attempt;
  /** The elements of the problems that were known before the attempt, by selector. */
  private known = new Map<string, Element | null>();

  countElements(): number {
    return documents().reduce((sum, each) => sum + elementsIn(each).length, 0);
  }

  /** Whether the pointer or the keyboard has been used in the page, as far as that leaves a trace. */
  seemsTouched(): boolean {
    return documents().some(
      (each) => each.querySelector(':hover') || !each.activeElement?.matches('body, [autofocus]'),
    );
  }

  /** What the guard has kept the page and its frames from starting. */
  held(): Held[] {
    return Array.from(new Set(documents().flatMap((each) => Array.from(each.defaultView?.__nametagGuard?.held ?? []))));
  }

  async checkStill(scope: Scope): Promise<PageProblem[]> {
    const premature = scope.disableRules.includes('premature-error') ? [] : documents().flatMap(prematureErrors);
    // An error that should not be there yet needs removing, not linking.
    const standing = documents()
      .flatMap(standingErrors)
      .filter(({ element }) => !premature.some((each) => each.element === element));
    const ours = [...wiringProblems(), ...premature, ...standing];
    return this.export([...ours, ...(await runAxe(window.__nametagAxe, scope))], scope);
  }

  /** Starts an attempt at the form. Gives its selector, and what is needed to resume in another page. */
  prepare(index: number, known: readonly KnownProblem[]): { form: string; memory: Memory } | undefined {
    const form = allForms()[index];
    this.attempt = form && isReachable(form) ? new Attempt(form) : undefined;
    // Errors that come between elements change their selectors.
    this.known = new Map(known.map(({ selector }) => [selector, resolvePath(selector.split(' >>> '))]));
    return this.attempt && { form: selectorOf(form), memory: this.attempt.remember() };
  }

  /** Goes on with an attempt in the page that a server sent. Returns whether the form is in it. */
  resume(memory: Memory): boolean {
    this.attempt = Attempt.resume(memory);
    return !!this.attempt;
  }

  judge(events: Events, scope: Scope): Omit<Verdict, 'problems'> & { problems: PageProblem[] } {
    if (!this.attempt) throw new Error('The page was replaced while its form was being submitted.');
    const guards = documents().map((each) => each.defaultView?.__nametagGuard);
    const sent = events.sent || guards.some((guard) => guard?.left);
    const asked = events.asked || guards.some((guard) => guard?.asked);
    const verdict = judge(this.attempt, { ...events, sent, asked });
    return { ...verdict, problems: this.export(verdict.problems, scope) };
  }

  /** What is wrong with the page now that it shows its errors, and was not before. */
  async checkErrorState(scope: Scope, known: KnownProblem[], onlyColours: boolean): Promise<PageProblem[]> {
    const ours = this.attempt?.isReturned && !onlyColours ? wiringProblems() : [];
    const theirs = (await runAxe(window.__nametagAxe, scope, onlyColours)).filter((each) => !isAboutLinking(each));
    const problems = this.export([...ours, ...theirs], scope);
    const isSame = (earlier: KnownProblem, { handle, elementKey }: PageProblem): boolean => {
      const element = this.known.get(earlier.selector);
      return element?.isConnected ? element === this.elements[handle] : earlier.elementKey === elementKey;
    };
    return problems.filter((problem) => !known.some((each) => each.rule === problem.rule && isSame(each, problem)));
  }

  private export(problems: Problem[], { disableRules, exclude }: Scope): PageProblem[] {
    return problems
      .filter(({ rule, element }) => !disableRules.includes(rule) && !isExcluded(element, exclude))
      .map(({ element, detail, ...rest }) => ({
        ...rest,
        handle: this.elements.push(element) - 1,
        selector: selectorOf(element),
        elementKey: keyOf(element) + (detail ? ` (${detail})` : ''),
      }));
  }
}

declare global {
  interface Window {
    __nametagAudit: PageAudit;
    __nametagAxe: typeof Axe;
  }
}

window.__nametagAudit = new PageAudit();
