import { InjectionToken, Provider } from '@angular/core';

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

/** Whether a field's errors are due. */
export const SHOW_ERRORS = new InjectionToken<(status: NtFieldStatus) => boolean>('');

/** Configures the fields of an app, a route or a component. */
export function provideNametag({ showErrors: when }: NtConfig = {}): Provider[] {
  if (!when) return [];
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (typeof when !== 'function' && !['touched', 'submit', 'dirty'].includes(when)) {
      throw new Error(`NT0201: showErrors is "${when}". Use 'touched', 'submit', 'dirty' or a function.`);
    }
  }
  const useValue = (status: NtFieldStatus): boolean => {
    if (typeof when === 'function') return when(status);
    return status.submitted || (when !== 'submit' && status[when]);
  };
  return [{ provide: SHOW_ERRORS, useValue }];
}
