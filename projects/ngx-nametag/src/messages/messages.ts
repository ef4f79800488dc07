import { NtValidationError } from '../binding/validation-error';

/** Text, or a function of the error (or of a text's details) and of the field's label. */
export type NtMessage = string | ((error: NtValidationError, label: string) => string);

/** Messages by error kind, and the library's other texts by name. */
export type NtMessages = Readonly<Record<string, NtMessage | undefined>>;
