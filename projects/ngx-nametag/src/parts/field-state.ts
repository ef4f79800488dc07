import { Signal, computed, inject } from '@angular/core';
import { NONE, sameItems } from 'ngx-nametag/helpers';
import { NtValidationError } from '../binding/validation-error';
import { Field } from '../field/field';
import { ownMessage } from '../messages/translate';

/** What an app's own parts and controls can read of their field. */
export interface NtFieldState {
  /** The field's `UNIQUE_ID`. */
  readonly id: string;
  /** Whether an error shows. */
  readonly invalid: Signal<boolean>;
  readonly required: Signal<boolean>;
  readonly disabled: Signal<boolean>;
  readonly readonly: Signal<boolean>;
  /** The errors that show, in one shape under every forms API. */
  readonly errors: Signal<readonly NtValidationError[]>;
  /** Each of those in the words of its validator, or else of the message table. */
  readonly messages: Signal<readonly string[]>;
}

/** The nearest field, as read-only signals. Call it in a component or a directive that is inside a field, or is one. */
export function injectNtField(): NtFieldState {
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !inject(Field, { optional: true })) {
    throw new Error(
      'NT0101: injectNtField() is called outside any field. Put the component inside <nt-field> or a control, ' +
        'or give it hostDirectives: [NtField].',
    );
  }
  const field = inject(Field);
  const errors = computed(() => (field.acting.group ?? field.acting).value?.errors.shown() ?? NONE);
  const inWords = (error: NtValidationError): string => ownMessage(error) || field.acting.text(error.kind, error);
  return {
    id: field.id,
    invalid: computed(() => field.acting.invalid()),
    required: computed(() => field.acting.required()),
    disabled: computed(() => field.acting.disabled()),
    readonly: computed(() => field.acting.readonly()),
    errors,
    messages: computed(() => [...new Set(errors().map(inWords))], { equal: sameItems }),
  };
}
