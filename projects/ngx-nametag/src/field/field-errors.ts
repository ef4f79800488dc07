import { InjectionToken, Signal, computed } from '@angular/core';
import { FormState } from '../form-state/form-state';
import { Errors, NONE } from '../form-state/validation-error';
import { SHOW_ERRORS } from './config';
import type { Field } from './field-registry';
import { ownMessage } from './translate';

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

/** Decides which of a field's errors show, and in what words. */
export class FieldErrors {
  declare readonly shown: Signal<Errors>;
  /** The message of each shown error that no `nt-error` covers. */
  declare readonly messages: Signal<readonly string[]>;
  /** Whether `EARLY_ERRORS` reaches the field. */
  declare readonly early: boolean | null;

  // Few fields have these, so they take no room in the others.
  declare server?: ServerErrors;
  /** While set, these show whatever the model says. */
  declare held?: Errors;
  /** Replaces the plain rule, by which all errors show once they are due. */
  declare pick?: (errors: Errors, due: boolean) => Errors;

  constructor(field: Field, state: FormState) {
    this.early = field.injector.get(EARLY_ERRORS, null);
    this.shown = computed(() => {
      const message = field.control?.errorMessage;
      let errors: Errors = NONE;
      // With no binding, an app that words the error itself has taken over.
      if (!field.disabled() && state.raw && (!message || state.directive)) {
        const due = field.injector.get(SHOW_ERRORS, null)?.(state) ?? state.touched;
        errors = this.pick?.(state.errors(), due) ?? (due ? state.errors() : NONE);
      }
      // The server repeats the validators' checks, so its word stands in for theirs.
      errors = this.server?.errors ?? errors;
      if (message) errors = [{ kind: 'errorMessage', message }, ...errors];
      return this.held ?? (errors.length ? errors : NONE);
    });

    this.messages = computed(() => {
      const uncovered = this.shown().filter((error) => !isCovered(field, error.kind));
      return uncovered.length
        ? [...new Set(uncovered.map((error) => ownMessage(error) || field.text(error.kind, error)))]
        : NONE;
    });
  }
}

function isCovered(field: Field, kind: string): boolean {
  field.track();
  return field.parts.some((part) => {
    const own = part.kind?.();
    // A catch-all cannot know what the app or the server has to say.
    return part.role === 'error' && !part.away && (own ? own === kind : kind !== 'errorMessage' && kind !== 'server');
  });
}
