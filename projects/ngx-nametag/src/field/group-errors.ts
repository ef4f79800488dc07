import { Model } from '../binding/binding';
import { NtValidationError } from '../binding/validation-error';
import { Field } from './field';

/** Whether one of these fields has an `nt-error` for a group's error, and so shows it in the group's place. */
export function isTakenByField(group: Model, { kind }: NtValidationError, fields: Iterable<Field>): boolean {
  return [...fields].some((field) =>
    field.value?.errors.ofGroups().some((taken) => taken.group === group && taken.error.kind === kind),
  );
}

/** Whether a field shows an error that stops a submit. A server's error does not. */
export function showsOwnError(field: Field): boolean {
  return field.invalid() && !!(field.value?.binding().errors().length || field.value?.errors.ofGroups().length);
}
