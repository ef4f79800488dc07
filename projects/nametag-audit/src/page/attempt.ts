import { isRedText, looksInvalid } from './error-look';
import { allForms, clearText, controlsOf, isReachable } from './forms';
import { submitterOf } from './submitter';
import {
  danglingReferences,
  duplicateIds,
  elementsIn,
  isRendered,
  fieldsOf,
  isMarkedError,
  isMarkedInvalid,
  ownText,
  textsIn,
} from './wiring';

const BUTTON = 'button, [role="button"]';

/** What happened outside the DOM. */
export interface Events {
  sent: boolean;
  alerted: boolean;
  /** Whether the page asked the network, a worker or the user for anything. */
  asked: boolean;
  /** Whether a server that was let hear the submit called it invalid. */
  rejected: boolean;
}

/** What an attempt hands on to the page that a server sends in answer. */
export interface Memory {
  words: string[];
  controlNames: string[];
}

function namesIn(form: Element): string[] {
  return controlsOf(form).flatMap((control) => control.getAttribute('name') || control.getAttribute('id') || []);
}

/** One try at submitting a form: what the page was like before, and what the browser did. */
export class Attempt {
  readonly submitter: Element | undefined;
  /** Controls that were marked as invalid, or looked it, before the try. */
  readonly wereInvalid: Set<Element>;
  readonly lookedInvalid: Set<Element>;
  readonly hadIdProblems: Set<Element>;
  /** Whether this is the page that a server sent in answer, and not the one that was submitted. */
  isReturned = false;
  private readonly before: Map<Element, string>;
  private readonly wordsBefore: Set<string>;
  private readonly buttonsBefore: Element[];
  private readonly stop = new AbortController();
  private readonly invalidEvents: Event[] = [];
  private readonly address: string;
  private submitted = false;
  private askedToReport = false;

  private readonly place: number;

  constructor(private readonly original: Element) {
    const form = original;
    this.place = allForms().indexOf(form);
    const page = form.ownerDocument;
    const fields = fieldsOf(controlsOf(form));
    this.address = page.URL;
    this.submitter = submitterOf(form);
    this.wereInvalid = new Set(fields.filter(isMarkedInvalid).flatMap(({ controls }) => controls));
    this.lookedInvalid = new Set(fields.filter(looksInvalid).flatMap(({ controls }) => controls));
    this.hadIdProblems = new Set([...duplicateIds(page), ...danglingReferences(page)].map(({ element }) => element));
    this.before = new Map(textsIn(page).map((text) => [text, signature(text)]));
    this.buttonsBefore = elementsIn(page).filter((each) => each.matches(BUTTON) && isRendered(each));
    this.wordsBefore = new Set(this.before.values());
  }

  /** Takes the try up again in the page that a server sent, if that has the same form. */
  static resume({ words, controlNames }: Memory): Attempt | undefined {
    const shared = (form: Element): number => namesIn(form).filter((name) => controlNames.includes(name)).length;
    const [form] = allForms().sort((a, b) => shared(b) - shared(a));
    if (!form || shared(form) * 2 <= controlNames.length) return undefined;
    const attempt = new Attempt(form);
    attempt.isReturned = true;
    attempt.wereInvalid.clear();
    attempt.lookedInvalid.clear();
    for (const [text, now] of attempt.before) if (!words.includes(now)) attempt.before.delete(text);
    return attempt;
  }

  remember(): Memory {
    return { words: Array.from(this.wordsBefore), controlNames: namesIn(this.form) };
  }

  /** The form, or the one that the page has drawn in its place. */
  get form(): Element {
    return this.original.isConnected ? this.original : (allForms()[this.place] ?? this.original);
  }

  /** Empties the form and focuses its button. Returns whether Enter will now submit it. */
  begin(): boolean {
    const { signal } = this.stop;
    const controls = controlsOf(this.form);
    this.form.addEventListener('submit', () => this.hearSubmit(), { capture: true, signal });
    for (const each of [this.form, ...controls] as HTMLInputElement[]) {
      each.addEventListener('invalid', (event) => this.invalidEvents.push(event), { signal });
      const report = each.reportValidity;
      if (!report) continue;
      each.reportValidity = () => {
        this.askedToReport = true;
        return report.call(each);
      };
      signal.addEventListener('abort', () => Reflect.deleteProperty(each, 'reportValidity'));
    }
    clearText(controls);
    const start = (this.submitter ?? controls[0]) as HTMLElement;
    start.focus();
    return !!this.submitter?.matches('button:focus, input:focus');
  }

  /** Why the emptied form cannot be submitted, if it cannot. */
  obstacle(): 'disabled' | 'no button' | undefined {
    if (this.submitter?.matches(':disabled')) return 'disabled';
    return this.submitter || this.form.matches('form') ? undefined : 'no button';
  }

  /** Submits a form that has no button to take Enter. */
  force(): void {
    if (this.submitter) (this.submitter as HTMLElement).click();
    else HTMLFormElement.prototype.requestSubmit.call(this.form);
  }

  end(): void {
    this.stop.abort();
  }

  /** The controls whose error the browser itself reports, with a bubble and focus. */
  reportedNatively(): Element[] {
    const byBrowser = !this.submitted && this.form.matches('form:not([novalidate])');
    if (!byBrowser && !this.askedToReport) return [];
    return this.invalidEvents.filter((event) => !event.defaultPrevented).map((event) => event.target as Element);
  }

  /** Whether the form's code heard of the try. */
  wasHeard(): boolean {
    return this.submitted || this.invalidEvents.length > 0;
  }

  /** Whether a person would notice any answer at all. */
  showsAnswer(): boolean {
    const page = this.form.ownerDocument;
    const words = new Set(textsIn(page).map(signature));
    const hasOtherWords =
      words.size !== this.wordsBefore.size || Array.from(words).some((each) => !this.wordsBefore.has(each));
    const isWorking = !!this.submitter?.matches(':disabled') || !!page.querySelector('[aria-busy="true"]');
    const hasMovedOn = page.URL !== this.address || !isReachable(this.form);
    return hasOtherWords || this.newTexts().length > 0 || isWorking || hasMovedOn;
  }

  /** Text that has come, changed or turned into an error since the try began. */
  newTexts(): Element[] {
    return textsIn(this.form.ownerDocument).filter((text) => {
      if (text.closest(BUTTON)) return false;
      const was = this.before.get(text);
      const now = signature(text);
      if (was === undefined) return !this.isRedrawn(now);
      // A label that turns red is still a label.
      const isRecoloured = was.slice(2) === now.slice(2);
      return was !== now && !(isRecoloured && (now.startsWith('--') || text.closest('label, legend')));
    });
  }

  /** Whether it is a button that the try brought up, as in a summary or a dialog. */
  isNewButton(element: Element): boolean {
    return element.matches(BUTTON) && !this.buttonsBefore.includes(element) && !!this.submitter?.isConnected;
  }

  private hearSubmit(): void {
    this.submitted = true;
  }

  /** Some frameworks replace the whole form, so a new element may hold old words. */
  private isRedrawn(words: string): boolean {
    return (
      this.wordsBefore.has(words) && Array.from(this.before).some(([text, was]) => was === words && !text.isConnected)
    );
  }
}

function signature(text: Element): string {
  return `${isMarkedError(text) ? 'e' : '-'}${isRedText(text) ? 'r' : '-'}${ownText(text)}`;
}
