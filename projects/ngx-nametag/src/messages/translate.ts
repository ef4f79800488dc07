import { InjectionToken, Injector } from '@angular/core';
import { NtValidationError } from '../binding/validation-error';
import { ENGLISH } from './english';
import { NtMessage, NtMessages } from './messages';

/** The text that the app's tables have for an error. The label is read only for a message that may use it. */
export type AppMessages = (error: NtValidationError, label: () => string) => string | undefined;

export const APP_MESSAGES = new InjectionToken<AppMessages>('');

/** A kind such as "constructor" must not find a method that every object has. */
export function lookUp(table: NtMessages | undefined, kind: string): NtMessage | undefined {
  return kind in {} ? undefined : table?.[kind];
}

/** Puts errors, and the library's other texts, into the language that reaches an element. */
export interface Translation {
  readonly injector: Injector;
  readonly label?: () => string;
  /** The English texts that only one control needs. */
  readonly defaults?: NtMessages;
}

/** The text for `error.kind` from the app's tables, then the defaults, then the core's English. */
export function findText(error: NtValidationError, translation: Translation): string | undefined {
  const { injector, label = () => '', defaults } = translation;
  const ofApp = injector.get(APP_MESSAGES, null)?.(error, label);
  const message = ofApp || (lookUp(defaults, error.kind) ?? lookUp(ENGLISH, error.kind));
  // Only a message that declares the label follows it.
  return typeof message === 'function' ? message(error, message.length > 1 ? label() : '') : message;
}

/** As `findText`, but a kind that no table has gets the plain `invalid` message. */
export function translate(error: NtValidationError, translation: Translation): string {
  return findText(error, translation) || translate({ ...error, kind: 'invalid' }, translation);
}

/** The validator's own message, if it has one. */
export function ownMessage({ message }: NtValidationError): string | undefined {
  return message?.trim?.();
}

/** Whether nothing says more of an error than "Check this value". */
export function isWordless(error: NtValidationError, translation: Translation): boolean {
  return !ownMessage(error) && (error.kind === 'invalid' || !findText(error, translation));
}
