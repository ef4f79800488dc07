import { NtValidationError } from '../form-state/validation-error';

/** Text, or a function of the error (or of a text's details) and of the field's label. */
export type NtMessage = string | ((error: NtValidationError, label: string) => string);

/** Messages by error kind, and the library's other texts by name. */
export type NtMessages = Readonly<Record<string, NtMessage | undefined>>;

/** The text that one table has for an error's kind. */
export function lookUp(table: NtMessages | undefined, error: NtValidationError, label: string): string | undefined {
  // The first check keeps a kind such as "constructor" from finding a method of every object.
  const message = error.kind in {} ? undefined : table?.[error.kind];
  return typeof message === 'function' ? message(error, label) : message;
}
