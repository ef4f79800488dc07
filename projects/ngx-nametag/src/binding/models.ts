import { InjectionToken } from '@angular/core';
import type { FieldTree } from '@angular/forms/signals';
import { NONE } from 'ngx-nametag/helpers';
import { Model } from './binding';
import { watch } from './control-watch';
import { isInForm } from './signal-binding';
import { Errors, fromErrorList, fromErrorMap } from './validation-error';

export function isTree(model: Model): model is FieldTree<unknown> {
  return typeof model === 'function';
}

/** The errors of a model itself, and not of those inside it. It is reactive. */
export function errorsOf(model: Model): Errors {
  if (!isTree(model)) return fromErrorMap(watch(model).read().errors, model.value);
  const state = model();
  const errors = isInForm(state) ? state.errors() : NONE;
  return errors.length ? fromErrorList(errors, state.value()) : NONE;
}

/** The groups around a model of Reactive Forms or `ngModel`. */
export function classicGroupsAround(model: Model): Model[] {
  return isTree(model) || !model.parent ? [] : [model.parent, ...classicGroupsAround(model.parent)];
}

/**
 * The groups around any model.
 *
 * @param root The form's tree. A field of Signal Forms does not tell its parent, but its name is its path from there.
 */
export function groupsAround(model: Model, root: FieldTree<unknown> | undefined): Model[] {
  if (!isTree(model)) return classicGroupsAround(model);
  if (!root || !isInForm(model())) return [];
  const path = model()
    .name()
    .slice(root().name().length + 1);
  const groups: Model[] = [];
  let tree: FieldTree<unknown> | undefined = root;
  for (const key of path.split('.')) {
    if (tree) groups.push(tree);
    tree = (tree as Record<string, FieldTree<unknown>> | undefined)?.[key];
  }
  return tree === model ? groups : [];
}

/** `ntForm` provides this for its `[formRoot]`. A part that injected that itself would put Signal Forms in every bundle. */
export const GROUPS_AROUND = new InjectionToken<(model: Model) => Model[]>('');
