import { ValidationErrors } from '@angular/forms';

/** An error in one shape, whichever forms API reported it. The validator's own details are kept. */
export interface NtValidationError {
  readonly kind: string;
  /** The validator's own message. It wins over the message table. */
  readonly message?: string;
  readonly min?: number;
  readonly max?: number;
  readonly minDate?: Date;
  readonly maxDate?: Date;
  readonly minLength?: number;
  readonly maxLength?: number;
  /** The limit of a length error, under the name that Reactive Forms gives it. */
  readonly requiredLength?: number;
  /** Whether a length error counts the items of a list rather than characters. */
  readonly items?: boolean;
  /** Set when what was typed has no value. The field is then not also reported as empty. */
  readonly unreadable?: boolean;
  /** Set when the error answers an action, such as a refused file. It shows at once, whatever `showErrors` says. */
  readonly immediate?: boolean;
  /** The limit of a `min`, `max`, `minDate` or `maxDate` error as the control writes it, such as "10%". */
  readonly limitText?: string;
  readonly [detail: string]: unknown;
}

export type Errors = readonly NtValidationError[];

/** Errors as Reactive Forms (a map) or Signal Forms (a list) holds them. */
export type RawErrors = ValidationErrors | readonly { kind: string }[] | null;

/** Shared, so that "nothing" costs no allocation and compares equal. */
export const NONE: readonly never[] = [];

const LENGTH = /^(min|max)length$/i;

/** Reactive Forms says `minlength` where Signal Forms says `minLength`. */
export function normalizeKind(kind: string): string {
  return kind.replace(LENGTH, '$1Length');
}

export function normalizeErrors(raw: RawErrors, value?: unknown): Errors {
  const errors: Errors = Array.isArray(raw)
    ? raw
    : Object.entries(raw ?? {}).map(([kind, detail]) =>
        // The build turns a spread into code that is several times as slow.
        Object.assign({}, typeof detail === 'string' ? { message: detail } : detail, { kind }),
      );
  return errors.map((error) => {
    if (!LENGTH.test(error.kind)) return error;
    const kind = normalizeKind(error.kind);
    const limit = error[kind] ?? error.requiredLength;
    return { ...error, kind, [kind]: limit, requiredLength: limit as number, items: Array.isArray(value) };
  });
}

/** An empty map is no error: Angular merges the results of a control's validators. */
export function toErrorMap(errors: Errors): ValidationErrors {
  return Object.fromEntries(errors.map((error) => [error.kind, error.kind === 'required' || error]));
}
