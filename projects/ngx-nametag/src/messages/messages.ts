import { InjectionToken, Injector } from '@angular/core';
import { NtValidationError } from '../form-state/validation-error';
import { ENGLISH } from './english';

/** Text, or a function of the error (or of a text's details) and of the field's label. */
export type NtMessage = string | ((error: NtValidationError, label: string) => string);

/** Messages by error kind, and the library's other texts by name. */
export type NtMessages = Readonly<Record<string, NtMessage | undefined>>;

/** The app's tables that reach an injector, nearest first. */
export const MESSAGE_TABLES = new InjectionToken<() => readonly NtMessages[]>('NT_MESSAGE_TABLES');

/**
 * The text for `error.kind` from the app's tables, then `defaults`, then the core's English.
 * A kind that none of them has gets the plain `invalid` message.
 */
export function translate(
  injector: Injector,
  error: NtValidationError,
  label: () => string = () => '',
  defaults: NtMessages = ENGLISH,
): string {
  const tables = [...(injector.get(MESSAGE_TABLES, null)?.() ?? []), defaults, ENGLISH];
  // The check against Object.prototype keeps a kind such as "constructor" from finding a method.
  for (const kind of error.kind in {} ? ['invalid'] : [error.kind, 'invalid']) {
    for (const table of tables) {
      const message = table[kind] ?? table[kind.replace('Length', 'length')];
      const text = typeof message === 'function' ? message.call(table, error, label()) : message;
      if (text) return text;
    }
  }
  return '';
}

/** The validator's own message, or else the one from the tables. */
export function messageOf(...[injector, error, ...rest]: Parameters<typeof translate>): string {
  return (typeof error.message === 'string' && error.message.trim()) || translate(injector, error, ...rest);
}
