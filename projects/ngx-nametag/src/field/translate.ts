import { InjectionToken, Injector } from '@angular/core';
import { NtValidationError } from '../form-state/validation-error';
import { ENGLISH } from '../messages/english';
import { NtMessages } from '../messages/messages';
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
  // The first check keeps a kind such as "constructor" from finding a method of every object.
  const message = error.kind in {} ? undefined : (defaults?.[error.kind] ?? ENGLISH[error.kind]);
  return (
    injector.get(APP_MESSAGES, null)?.(error, label) ||
    (typeof message === 'function' ? message(error, typeof label === 'string' ? label : '') : message) ||
    translate(injector, { ...error, kind: 'invalid' }, label)
  );
}

/** The validator's own message, if it has one. */
export function ownMessage({ message }: NtValidationError): string | undefined {
  return message?.trim?.();
}
