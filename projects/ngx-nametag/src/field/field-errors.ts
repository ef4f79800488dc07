import { Signal, computed } from '@angular/core';
import { FormState } from '../form-state/form-state';
import { Errors, NONE, NtValidationError, normalizeKind } from '../form-state/validation-error';
import { messageOf } from '../messages/messages';
import { SHOW_ERRORS } from './config';
import type { Field } from './field-registry';

/** Errors that come from outside the model, show at once, and end with the next edit. */
export interface ServerErrors {
  readonly errors: Errors;
  dismiss(): void;
}

/** Decides which of a field's errors show, and in what words. */
export class FieldErrors {
  server?: ServerErrors;
  /** While set, these show whatever the model says. */
  held?: Errors;
  /** Set by `ntForm`, whose submit shows every error whatever `showErrors` says. */
  insist = false;

  readonly shown: Signal<Errors> = computed(() => {
    this.field.track();
    const message = this.field.control?.errorMessage?.();
    const errors = [
      ...(message ? [{ kind: 'errorMessage', message }] : NONE),
      ...(this.server?.errors ?? NONE),
      // With no binding, an app that words the error itself has taken over.
      ...(message && !this.state.directive ? NONE : this.due()),
    ];
    return this.held ?? (errors.length ? errors : NONE);
  });

  /** The message of each shown error that no `nt-error` covers. */
  readonly messages: Signal<readonly string[]> = computed(() => {
    const { field } = this;
    const errors = this.shown();
    if (!errors.length) return NONE;
    field.track();
    const texts = errors
      .filter((error) => !this.isCovered(error))
      .map((error) => messageOf(field.injector, field.explain?.(error) ?? error, () => field.label(), field.messages));
    return texts.length ? [...new Set(texts)] : NONE;
  });

  constructor(
    private readonly field: Field,
    private readonly state: FormState,
  ) {}

  /** Whether an `nt-error` for this kind, or for any kind, shows. */
  shows(kind: string | null | undefined): boolean {
    const errors = this.shown();
    return kind ? errors.some((error) => error.kind === normalizeKind(kind)) : !this.state.directive || !!errors.length;
  }

  private due(): Errors {
    const status = this.state.status();
    if (!status?.errors || this.field.control?.disabled()) return NONE;
    const due = this.field.injector.get(SHOW_ERRORS, null)?.(status) ?? status.touched;
    const errors = this.state.errors();
    if (!due && !(this.insist && status.submitted)) return errors.filter((error) => error.immediate);
    const unreadable = errors.some((error) => error.unreadable || error.kind === 'parse');
    return unreadable ? errors.filter((error) => error.kind !== 'required') : errors;
  }

  private isCovered({ kind }: NtValidationError): boolean {
    // A catch-all cannot know what the app or the server has to say.
    const general = kind !== 'errorMessage' && kind !== 'server';
    return this.field.parts.some((part) => {
      const own = part.kind?.();
      return part.role === 'error' && !part.away && (own ? normalizeKind(own) === kind : general);
    });
  }
}
