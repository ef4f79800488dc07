import type { Choice, Counts, Coverage, Gap, Reason } from './coverage';
import type { Census, Counted, Obstacle } from './page/census';
import { count } from './report';

export const REASONS = Object.keys({
  hidden: true,
  'behind-modal': true,
  disabled: true,
  'outside-form': true,
  'no-fields': true,
  'empty-story': true,
  'foreign-frame': true,
  'no-answer': true,
  'server-errors': true,
  'failed-request': true,
  'script-error': true,
  guard: true,
  busy: true,
  redirected: true,
  'broken-link': true,
  'crawl-limit': true,
} satisfies Record<Reason, true>);

function isChecked({ obstacle }: Counted): boolean {
  return obstacle === 'none' || obstacle === 'disabled';
}

/** Such as "1 hidden form and 2 hidden fields". */
function amountOf(forms: Counted[], fields: Counted[], adjective = ''): string {
  const parts = [
    forms.length && count(forms.length, `${adjective}form`),
    fields.length && count(fields.length, `${adjective}field`),
  ];
  return parts.filter(Boolean).join(' and ');
}

/** Keeps the account of one page: what it has, what was tested, and why the rest was not. */
export class Tally {
  private census?: Census;
  private readonly submitted = new Set<number>();
  private readonly remarks = new Set<string>();
  private readonly untested = new Map<string, Gap>();
  private readonly leftOut: Gap<Choice>[] = [];
  /** What shows only while workers run, when no form is submitted. */
  private readonly fromWorkers = { fields: 0, forms: 0 };

  constructor(private readonly submits: boolean) {}

  note(message: string): void {
    this.remarks.add(message);
  }

  miss(reason: Reason, message: string, selectors: string[] = []): void {
    this.untested.set(message, { reason, message, selectors });
    this.note(message);
  }

  leaveOut(reason: Choice, message: string): void {
    this.leftOut.push({ reason, message, selectors: [] });
  }

  count(census: Census): void {
    this.census = census;
  }

  countWithWorkers(census: Census): void {
    for (const kind of ['fields', 'forms'] as const) {
      const before = this.census?.[kind].filter(isChecked).length ?? 0;
      this.fromWorkers[kind] = Math.max(0, census[kind].filter(isChecked).length - before);
    }
  }

  countSubmit(form: number): void {
    this.submitted.add(form);
  }

  /** The places of the forms that a person could submit now. */
  reachableForms(): number[] {
    return this.census?.forms.filter(({ obstacle }) => obstacle === 'none').map(({ form }) => form) ?? [];
  }

  coverage(): Coverage {
    const counts = (all: Counted[] = [], more = 0): Counts => ({
      found: all.length + more,
      checked: all.filter(isChecked).length + more,
      submitted: all.filter(({ obstacle, form }) => obstacle === 'none' && this.submitted.has(form)).length,
    });
    return {
      fields: counts(this.census?.fields, this.fromWorkers.fields),
      forms: counts(this.census?.forms, this.fromWorkers.forms),
      untested: [...this.untested.values(), ...this.outOfReach()],
      leftOut: [...this.leftOut, ...this.notAskedFor()],
    };
  }

  /** Whatever is worth knowing, with what went untested among it. */
  notes(): string[] {
    return [...this.remarks, ...this.outOfReach().map(({ message }) => message)];
  }

  private outOfReach(): Gap[] {
    if (!this.census) return [];
    const { fields, foreignFrames } = this.census;
    const gaps: Gap[] = [
      ...this.gapAt('hidden', (amount) => `Did not check ${amount}.`, 'hidden '),
      ...this.gapAt('behind-modal', (amount) => `Did not check ${amount} behind a modal dialog.`),
    ];
    const add = (reason: Reason, message: string, about: Counted[] = []): void => {
      gaps.push({ reason, message, selectors: about.map(({ selector }) => selector) });
    };
    if (this.submits) {
      gaps.push(...this.gapAt('disabled', (amount) => `Did not submit ${amount}.`, 'disabled '));
      const loose = fields.filter(({ obstacle, form }) => obstacle === 'none' && form < 0);
      if (loose.length) add('outside-form', `Did not submit ${count(loose.length, 'field')} in no form.`, loose);
    }
    if (!fields.length && !this.fromWorkers.fields) add('no-fields', 'There is no field to check.');
    if (foreignFrames) add('foreign-frame', `Did not audit ${count(foreignFrames, 'frame')} from another origin.`);
    return gaps;
  }

  private notAskedFor(): Gap<Choice>[] {
    const gaps: Gap<Choice>[] = this.gapAt('excluded', (amount) => `Excluded ${amount}.`);
    if (!this.submits && this.census?.fields.some(isChecked)) {
      gaps.push({ reason: 'no-submit', message: 'Nothing is submitted without --submit.', selectors: [] });
    }
    return gaps;
  }

  private gapAt<Why extends Obstacle>(reason: Why, words: (amount: string) => string, adjective = ''): Gap<Why>[] {
    const stopped = (all: Counted[] = []): Counted[] => all.filter(({ obstacle }) => obstacle === reason);
    const forms = stopped(this.census?.forms);
    const fields = stopped(this.census?.fields);
    const selectors = [...forms, ...fields].map(({ selector }) => selector);
    return selectors.length ? [{ reason, message: words(amountOf(forms, fields, adjective)), selectors }] : [];
  }
}
