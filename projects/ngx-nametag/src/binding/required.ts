import { NONE } from 'ngx-nametag/helpers';
import { Errors } from './validation-error';

const REQUIRED: Errors = [{ kind: 'required' }];

/** Angular's own checks miss cases: Reactive Forms accepts `false`, and Signal Forms accepts `[]`. */
export function validateRequired(value: unknown, required: boolean): Errors {
  const isEmpty = value == null || value === false || (value as string | unknown[]).length === 0;
  return required && isEmpty ? REQUIRED : NONE;
}
