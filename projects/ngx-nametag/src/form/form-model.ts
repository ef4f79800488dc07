import { Provider, inject, untracked } from '@angular/core';
import { AbstractControl, ControlContainer, FormGroup } from '@angular/forms';
import { FieldTree, FormRoot } from '@angular/forms/signals';
import { NONE, OWN_ELEMENT } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { isSignalControl, watch } from '../binding/control-watch';
import { GROUPS_AROUND, groupsAround, isTree, pathFrom, treeAt } from '../binding/models';
import { isInForm } from '../binding/signal-binding';
import { Field } from '../field/field';
import { TreeReset } from './tree-reset';

export const GROUPS_AROUND_PROVIDER: Provider = {
  provide: GROUPS_AROUND,
  useFactory: () => {
    const formRoot = inject(FormRoot, OWN_ELEMENT);
    return (model: Model): Model[] => groupsAround(model, formRoot?.fieldTree());
  },
};

/** The whole model of the form element that is being created, under any forms API. */
export class FormModel {
  private readonly container = inject(ControlContainer, OWN_ELEMENT);
  private readonly formRoot = inject(FormRoot, OWN_ELEMENT);
  private readonly treeReset = this.formRoot && new TreeReset(this.formRoot.fieldTree);

  /** Whether an async validator has yet to answer. It is reactive. */
  pending(fields: readonly Field[]): boolean {
    return (
      !!this.tree()?.().pending() ||
      this.classicRoots(fields).some((root) => watch(root).read().pending) ||
      fields.some((field) => field.value?.binding().pending())
    );
  }

  /** Whether the action of `[formRoot]` is running. It is reactive. */
  submitting(): boolean {
    return !!this.tree()?.().submitting();
  }

  /** Looks for changes that emitted no event. Call it when the form's view has been checked. */
  check(): void {
    const group = this.group();
    if (group) watch(group).check();
  }

  /** Reaches controls with no field yet, such as those in a dehydrated block. */
  markAllAsTouched(): void {
    this.group()?.markAllAsTouched();
    this.tree()?.().markAsTouched();
  }

  /** Follows a native reset. A form directive of Reactive Forms does that itself. */
  reset(): void {
    this.treeReset?.run();
  }

  /** With no form directive, as with `[control]`, the groups are only known through their controls. */
  classicRoots(fields: readonly Field[]): AbstractControl[] {
    const group = this.group();
    if (group) return [group];
    return [
      ...new Set(fields.flatMap((field) => field.models()).flatMap((model) => (isTree(model) ? NONE : model.root))),
    ];
  }

  /** The controls and groups that may have an error which none of these fields shows. */
  withoutField(fields: readonly Field[]): Model[] {
    const shown = new Set(fields.flatMap((field) => field.models()));
    const root = this.group();
    const failing = failingIn(this.tree());
    // A `SignalFormControl` is bound either as a control, or by the fields of its tree.
    const controls = (root ? descendants(root) : NONE).flatMap((control) =>
      isSignalControl(control) && !shown.has(control) ? failingIn(control.fieldTree) : control,
    );
    // Without a form directive, the rest of a group may belong to another form.
    const groups = [...shown].flatMap((model): readonly Model[] =>
      root && !isTree(model) ? NONE : groupsAround(model, this.tree()),
    );
    return [...new Set([...controls, ...groups, ...failing])].filter((model) => !shown.has(model));
  }

  /** A dotted path, such as `addresses.0.city`, or undefined once the model has left its group. */
  pathOf(model: Model): string | undefined {
    if (isTree(model)) return isInForm(model()) ? this.pathOfName(model().name()) : undefined;
    const keys: string[] = [];
    for (let control = model; control.parent && control !== this.group(); control = control.parent) {
      const key = Object.entries(control.parent.controls).find(([, child]) => child === control)?.[0];
      if (key === undefined) return undefined;
      keys.unshift(key);
    }
    return keys.join('.');
  }

  /** What a dotted path leads to, from the model of the form's own directive. */
  at(path: string): Model | undefined {
    return this.group()?.get(path) ?? treeAt(this.tree(), path);
  }

  isAt(model: Model, path: string): boolean {
    return isTree(model) ? this.pathOf(model) === path : (this.group() ?? model.root).get(path) === model;
  }

  /** The model of the form's own directive, under Reactive Forms or `ngModel`. */
  private group(): AbstractControl | null | undefined {
    return this.container?.control;
  }

  private tree(): FieldTree<unknown> | undefined {
    return this.formRoot?.fieldTree();
  }

  /** Signal Forms names a form `<APP_ID>.form<n>` by default. */
  private pathOfName(name: string): string {
    const root = this.tree();
    return root ? pathFrom(root, name) : name.replace(/^[^.]*\.(form\d+\.)?/, '');
  }
}

function failingIn(tree: FieldTree<unknown> | undefined): Model[] {
  return untracked(() => tree?.().errorSummary() ?? NONE).map((error) => error.fieldTree as Model);
}

function descendants(control: AbstractControl): AbstractControl[] {
  return [control, ...Object.values((control as Partial<FormGroup>).controls ?? {}).flatMap(descendants)];
}
