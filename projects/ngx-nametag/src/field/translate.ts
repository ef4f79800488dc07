import { InjectionToken, Injector } from '@angular/core';
import { NtValidationError } from '../form-state/validation-error';
import { ENGLISH } from '../messages/english';
import { NtMessages, lookUp } from '../messages/messages';
import type { Field } from './field-registry';

/** The text that the app's tables have for an error. Only they need a field's label, so only they read it. */
export type AppMessages = (error: NtValidationError, label: string | Field) => string | undefined;

export const APP_MESSAGES = new InjectionToken<AppMessages>('');

/**
 * The text for `error.kind` from the app's tables, then `defaults`, then the core's English.
 * A kind that none of them has gets the plain `invalid` message.
 */
export function translate(
  injector: Injector,
  error: NtValidationError,
  label: string | Field = '',
  defaults?: NtMessages,
): string {
  return (
    injector.get(APP_MESSAGES, null)?.(error, label) ||
    lookUp(defaults, error, typeof label === 'string' ? label : '') ||
    lookUp(ENGLISH, error, '') ||
    translate(injector, { ...error, kind: 'invalid' }, label)
  );
}

/** The validator's own message, if it has one. */
export function ownMessage({ message }: NtValidationError): string {
  return typeof message === 'string' ? message.trim() : '';
}
