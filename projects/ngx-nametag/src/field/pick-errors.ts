import { Errors } from '../form-state/validation-error';

/** Which errors to show, for a control whose text can be unreadable or whose errors can be immediate. */
export function pickErrors(errors: Errors, due: boolean): Errors {
  const unreadable = errors.some((error) => error.unreadable || error.kind === 'parse');
  return errors.filter((error) => (due || error.immediate) && !(unreadable && error.kind === 'required'));
}
