// The script that runs inside the audited page. Node calls it through `window.__nametagAudit`.
import type Axe from 'axe-core';
import { Attempt } from './attempt';
import { AxeProblem, runAxe } from './axe';
import { allForms, controlsOf, isReachable } from './forms';
import { documents, foreignFrames, outerOf } from './frames';
import { keyOf, selectorOf } from './identify';
import { prematureErrors } from './premature';
import { isBlank, settle } from './readiness';
import { endSpotlight, spotlight } from './spotlight';
import { Events, Verdict, judge } from './verdict';
import {
  Problem,
  controlsIn,
  danglingReferences,
  duplicateIds,
  elementsIn,
  lineage,
  sharedRadioNames,
  unlinkedErrors,
  unnamedGroups,
} from './wiring';

export interface Scope {
  disableRules: string[];
  exclude: string[];
}

/** A problem as it crosses to Node. `handle` is its element's place in `elements`. */
export interface PageProblem extends Omit<Problem, 'element' | 'detail'>, Partial<Pick<AxeProblem, 'axe'>> {
  handle: number;
  selector: string;
  elementKey: string;
}

function isExcluded(element: Element | null, exclude: string[]): boolean {
  if (!element) return false;
  return (
    lineage(element).some((each) => exclude.some((selector) => each.matches(selector))) ||
    isExcluded(outerOf(element), exclude)
  );
}

class PageAudit {
  readonly elements: Element[] = [];
  readonly settle = settle;
  readonly isBlank = isBlank;
  readonly foreignFrames = foreignFrames;
  readonly spotlight = spotlight;
  readonly endSpotlight = endSpotlight;
  attempt?: Attempt;

  countElements(): number {
    return documents().reduce((sum, each) => sum + elementsIn(each).length, 0);
  }

  /** Whether the pointer or the keyboard has been used in the page, as far as that leaves a trace. */
  seemsTouched(): boolean {
    return documents().some(
      (each) => each.querySelector(':hover') || !each.activeElement?.matches('body, [autofocus]'),
    );
  }

  async checkStill(scope: Scope, submit: boolean): Promise<PageProblem[]> {
    const rules = [
      duplicateIds,
      danglingReferences,
      unnamedGroups,
      sharedRadioNames,
      prematureErrors,
      ...(submit ? [unlinkedErrors] : []),
    ];
    const ours = documents().flatMap((each) => rules.flatMap((rule) => rule(each)));
    return this.export([...ours, ...(await runAxe(window.__nametagAxe, scope.disableRules, scope.exclude))], scope);
  }

  /** The places in the page of the forms to submit, and how much is out of reach. */
  listForms({ exclude }: Scope): { reachable: number[]; hidden: number; hasLooseFields: boolean } {
    const forms = allForms();
    const wanted = forms.filter((form) => !isExcluded(form, exclude));
    const reachable = wanted.filter(isReachable);
    return {
      reachable: reachable.map((form) => forms.indexOf(form)),
      hidden: wanted.filter(
        (form) => !controlsOf(form).length && form.querySelector('input:not([type="hidden"]), select, textarea'),
      ).length,
      hasLooseFields: !forms.length && documents().some((each) => controlsIn(each).length),
    };
  }

  prepare(index: number): string | undefined {
    const form = allForms()[index];
    this.attempt = form && isReachable(form) ? new Attempt(form) : undefined;
    return this.attempt && selectorOf(form);
  }

  judge(events: Events, scope: Scope): { outcome: Verdict['outcome']; problems: PageProblem[] } {
    if (!this.attempt) throw new Error('The page was replaced while its form was being submitted.');
    const sent = events.sent || documents().some((each) => each.defaultView?.__nametagGuard?.left);
    const { outcome, problems } = judge(this.attempt, { ...events, sent });
    return { outcome, problems: this.export(problems, scope) };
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
