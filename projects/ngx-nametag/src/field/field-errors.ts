import { InjectionToken, Injector, Signal, computed, signal } from '@angular/core';
import { NONE, sameItems } from 'ngx-nametag/helpers';
import { Binding } from '../binding/binding';
import { Errors, withOtherKinds } from '../binding/validation-error';
import { ownMessage } from '../messages/translate';
import { SHOW_ERRORS } from './config';
import { Explain, FieldControl } from './field-control';
import { GroupError, Part } from './part';

/**
 * Asks text boxes to render their `nt-errors`, hidden, from the start.
 *
 * Enter in an `ntForm` can change a field's description and move focus away at once. Chromium reports
 * changes in the order that the elements were made, and unless the error's element is older than the
 * input, Orca may read the old field's description before the new focus.
 */
export const EARLY_ERRORS = new InjectionToken<boolean>('');

/** Errors that come from outside the model, show at once, and end with the next edit. */
export interface ServerErrors {
  readonly errors: Errors;
  dismiss(): void;
}

/** What a form or the page has told a field about its errors. Most fields are told nothing, so these share one signal. */
interface ErrorNotes {
  readonly server?: ServerErrors;
  /** While set, these show whatever the model says. */
  readonly held?: Errors;
  /** What kind of form has been submitted since the last reset. */
  readonly submittedBy?: 'form' | 'ntForm';
}

/** What errors need to know of their field. */
interface ErrorField {
  readonly injector: Injector;
  readonly control: FieldControl | undefined;
  parts(): readonly Part[];
  disabled(): boolean;
  readonly(): boolean;
  text(kind: string, details: object): string;
}

/** Decides which of a field's errors show, and in what words. */
export class FieldErrors {
  readonly notes = signal<ErrorNotes>({});
  /** Whether `EARLY_ERRORS` reaches the field. */
  readonly early: boolean | null;

  readonly shown: Signal<Errors> = computed(() => this.choose(), { equal: sameItems });

  /** The message of each shown error that no `nt-error` covers. */
  readonly messages: Signal<readonly string[]> = computed(
    () => {
      const uncovered = this.shown().filter((error) => !this.isCovered(error.kind));
      return [...new Set(uncovered.map((error) => ownMessage(error) || this.field.text(error.kind, error)))];
    },
    { equal: sameItems },
  );

  constructor(
    private readonly field: ErrorField,
    private readonly binding: () => Binding,
    private readonly explain?: Explain,
  ) {
    this.early = field.injector.get(EARLY_ERRORS, null);
  }

  /** Adds or replaces notes. One that is given as undefined ends. */
  note(notes: ErrorNotes): void {
    this.notes.update((before) => Object.assign({}, before, notes));
  }

  /** The errors of groups that the field has an `nt-error` for. A disabled field leaves them to the summary. */
  ofGroups(): GroupError[] {
    return this.field.disabled() ? [] : this.field.parts().flatMap((part) => part.groupErrors?.() ?? NONE);
  }

  /** A submit touches the field, so one that is untouched again has been reset. Run it in an effect. */
  followReset(): void {
    const { field } = this;
    // Signal Forms also reports a disabled or read-only field as untouched.
    if (!this.notes().submittedBy || this.binding().touched() || field.disabled() || field.readonly()) return;
    this.note({ submittedBy: undefined });
    this.notes().server?.dismiss();
  }

  private choose(): Errors {
    const { held, server } = this.notes();
    if (held) return held;
    const message = this.field.control?.errorMessage;
    // With no binding, an app that words the error itself has taken over.
    const isSilenced = this.field.disabled() || (!!message && !this.binding().models().length);
    // The server repeats the validators' checks, so its word stands in for theirs.
    const errors = server?.errors ?? (isSilenced ? NONE : this.ofValidators());
    return message ? [{ kind: 'errorMessage', message }, ...errors] : errors;
  }

  private ofValidators(): Errors {
    const ofGroups = this.ofGroups().map(({ error }) => error);
    const own = this.binding().errors();
    if (!own.length && !ofGroups.length) return NONE;
    const errors = withOtherKinds(own, ofGroups).map((error) => this.explain?.(error) ?? error);
    const isDue = this.isDue();
    const hasText = errors.some((error) => error.unreadable || error.kind === 'parse');
    return errors.filter((error) => (isDue || error.immediate) && !(hasText && error.kind === 'required'));
  }

  private isDue(): boolean {
    const binding = this.binding();
    const touched = binding.touched();
    const { submittedBy } = this.notes();
    const submitted = touched && !!submittedBy;
    // The submit of an `ntForm` shows every error, or it would fail and say nothing.
    if (submitted && submittedBy === 'ntForm') return true;
    return this.field.injector.get(SHOW_ERRORS, null)?.({ touched, dirty: binding.dirty(), submitted }) ?? touched;
  }

  private isCovered(kind: string): boolean {
    // A catch-all cannot know what the app or the server has to say.
    const isOfValidator = kind !== 'errorMessage' && kind !== 'server';
    return this.field.parts().some((part) => part.kind && (part.kind() ? part.kind() === kind : isOfValidator));
  }
}
