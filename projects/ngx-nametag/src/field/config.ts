import { InjectionToken, Provider } from '@angular/core';
import { FormState } from '../form-state/form-state';

/** What a `showErrors` function decides from. */
export interface NtFieldStatus {
  /** Focus has left the field, or the app marked it as touched. */
  readonly touched: boolean;
  /** The value has been edited. */
  readonly dirty: boolean;
  /** The field's form has been submitted, and not reset since. */
  readonly submitted: boolean;
}

export interface NtConfig {
  /** When a field shows its errors. Each named choice also shows them on submit. Default: `'touched'`. */
  readonly showErrors?: 'touched' | 'submit' | 'dirty' | ((status: NtFieldStatus) => boolean);
}

export const SHOW_ERRORS = new InjectionToken<(state: FormState) => boolean>('');

/** Configures the fields of an app, a route or a component. */
export function provideNametag({ showErrors: when }: NtConfig = {}): Provider[] {
  if (!when) return [];
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (typeof when !== 'function' && !['touched', 'submit', 'dirty'].includes(when)) {
      throw new Error(`NT0201: showErrors is "${when}". Use 'touched', 'submit', 'dirty' or a function.`);
    }
  }
  const useValue = ({ touched, dirty, submitted, inNtForm }: FormState): boolean => {
    const status = { touched, dirty, submitted };
    // The submit of an `ntForm` shows every error, or it would fail and say nothing.
    if (typeof when === 'function') return !!(submitted && inNtForm) || when(status);
    return submitted || (when !== 'submit' && status[when]);
  };
  return [{ provide: SHOW_ERRORS, useValue }];
}
