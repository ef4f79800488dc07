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

/** Signal Forms names a field `<name of its tree>.<path>`. */
export function pathFrom(root: FieldTree<unknown>, name: string): string {
  return name.slice(root().name().length + 1);
}

/** What a dotted path leads to, from a tree of Signal Forms. */
export function treeAt(root: FieldTree<unknown> | undefined, path: string): FieldTree<unknown> | undefined {
  return path.split('.').reduce(childOf, root);
}

export function childOf(tree: FieldTree<unknown> | undefined, key: string): FieldTree<unknown> | undefined {
  const children = tree as Record<string, FieldTree<unknown>>;
  return tree && Object.hasOwn(Object(tree().value()), key) ? children[key] : undefined;
}

/** The groups around a model of Reactive Forms or `ngModel`, from the outermost in. */
export function classicGroupsAround(model: Model): Model[] {
  return isTree(model) || !model.parent ? [] : [...classicGroupsAround(model.parent), model.parent];
}

/**
 * The groups around any model, from the outermost in.
 *
 * @param root The form's tree, or a part of it. A field of Signal Forms does not tell its parent, but its name does.
 */
export function groupsAround(model: Model, root: FieldTree<unknown> | undefined): Model[] {
  if (!isTree(model)) return classicGroupsAround(model);
  if (!root || !isInForm(model())) return [];
  const groups: Model[] = [];
  let tree: FieldTree<unknown> | undefined = root;
  for (const key of pathFrom(root, model().name()).split('.')) {
    if (tree) groups.push(tree);
    tree = (tree as Record<string, FieldTree<unknown>> | undefined)?.[key];
  }
  return tree === model ? groups : [];
}

/**
 * `ntForm` provides this for its `[formRoot]`, and a fieldset for its subtree. A part that injected
 * `FormRoot` itself would put Signal Forms in every bundle.
 */
export const GROUPS_AROUND = new InjectionToken<(model: Model) => Model[]>('');
