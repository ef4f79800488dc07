import { ValidationErrors } from '@angular/forms';
import { NONE } from 'ngx-nametag/helpers';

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

const LENGTH = /^(min|max)length$/i;
const BUILT_IN = /^(required|email|pattern|parse|standardSchema|(min|max)(Length|Date)?)$/;

/** Reactive Forms says `minlength` where Signal Forms says `minLength`. */
export function normalizeKind(kind: string): string {
  return kind.replace(LENGTH, '$1Length');
}

/** Whether a normalized kind is that of one of Angular's own validators. */
export function isBuiltIn(kind: string): boolean {
  return BUILT_IN.test(kind);
}

/** The errors of Reactive Forms, which holds them as a map. `value` is the one that they are about. */
export function fromErrorMap(errors: ValidationErrors | null, value: unknown): Errors {
  if (!errors) return NONE;
  return Object.entries(errors).map(([kind, details]) => toError(kind, details, value));
}

/** The errors of Signal Forms. One that `compatForm` took from Reactive Forms has its details in `context`. */
export function fromErrorList(errors: readonly { kind: string }[], value: unknown): Errors {
  return errors.map((error) =>
    toError(error.kind, 'control' in error && 'context' in error ? error.context : error, value),
  );
}

/** An empty map is no error: Angular merges the results of a control's validators. */
export function toErrorMap(errors: Errors): ValidationErrors {
  return Object.fromEntries(errors.map((error) => [error.kind, error.kind === 'required' || error]));
}

/** Whether two lists of a control's own errors, which are plain data, say the same. */
export function sameErrors(a: Errors, b: Errors): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** `errors`, and those of `more` whose kind is not among them. */
export function withOtherKinds(errors: Errors, more: Errors): Errors {
  return [...errors, ...more.filter(({ kind }) => !errors.some((error) => error.kind === kind))];
}

function toError(rawKind: string, details: unknown, value: unknown): NtValidationError {
  const kind = normalizeKind(rawKind);
  const error: NtValidationError = Object.assign({}, typeof details === 'string' ? { message: details } : details, {
    kind,
  });
  if (!LENGTH.test(kind)) return error;
  const limit = (error[kind] ?? error.requiredLength) as number;
  return { ...error, [kind]: limit, requiredLength: limit, items: Array.isArray(value) };
}
