import { Injector } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { Model } from '../binding/binding';
import { watch } from '../binding/control-watch';
import { NONE } from '../binding/lists';
import { errorsOf, isTree } from '../binding/models';
import { Errors, NtValidationError } from '../binding/validation-error';
import { Field } from '../field/field';
import { ownMessage, translate } from '../messages/translate';
import { withLabel } from './field-messages';
import { FormModel } from './form-model';

/** The errors of a control or group that has no field, apart from those that a field shows for it. It is reactive. */
export function strayErrors(model: Model, fields: () => readonly Field[]): Errors {
  const errors = errorsOf(model);
  if (!errors.length) return NONE;
  const isTaken = ({ kind }: NtValidationError): boolean =>
    fields().some((field) =>
      field.value?.errors.ofGroups().some(({ group, error }) => group === model && error.kind === kind),
    );
  return isGroup(model) ? errors.filter((error) => !isTaken(error)) : errors;
}

/** The summary's lines for such errors. A control is named by its path, and a group is not named. It is reactive. */
export function strayLines(model: Model, errors: Errors, form: FormModel, injector: Injector): readonly string[] {
  if (!errors.length) return NONE;
  // Its group tells when it is removed.
  if (!isTree(model) && model.parent) watch(model.parent).read();
  const path = form.pathOf(model);
  if (path === undefined) return NONE;
  const label = isGroup(model) ? '' : path;
  return errors.map((error) =>
    withLabel(injector, label, ownMessage(error) || translate(error, { injector, label: () => label })),
  );
}

function isGroup(model: Model): boolean {
  if (!isTree(model)) return 'controls' in (model as AbstractControl);
  const value = model().value();
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}
