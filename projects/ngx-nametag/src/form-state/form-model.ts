import { inject } from '@angular/core';
import { AbstractControl, ControlContainer, FormGroup, FormResetEvent } from '@angular/forms';
import { FormRoot } from '@angular/forms/signals';
import { FormState } from './form-state';
import { NtValidationError, normalizeErrors } from './validation-error';

/** An error that no field on the page stands for. `path` is empty for an error of a whole group. */
export interface StrayError {
  readonly error: NtValidationError;
  readonly path: string;
}

/** What stands behind a field in the model, and outlives the field. */
export function identityOf(state: FormState): unknown {
  return state.model ?? state.formField?.state().fieldTree ?? state;
}

/** The whole model of the form element that is being created, under any forms API. */
export class FormModel {
  private readonly container = inject(ControlContainer, { self: true, optional: true });
  private readonly formRoot = inject(FormRoot, { self: true, optional: true });

  /** Whether an async validator has yet to answer. */
  pending(states: readonly FormState[]): boolean {
    return (
      !!this.formRoot?.fieldTree()().pending() ||
      !!this.container?.pending ||
      states.some((state) => state.directive?.control?.pending) ||
      this.groupsAbove(states).some((group) => group.pending)
    );
  }

  /** Whether the action of `[formRoot]` is running. */
  submitting(): boolean {
    return !!this.formRoot?.fieldTree()().submitting();
  }

  /** Reaches controls with no field yet, such as those in a dehydrated block. */
  markAllAsTouched(): void {
    this.container?.control?.markAllAsTouched();
    this.formRoot?.fieldTree()().markAsTouched();
  }

  /** Calls back when a status changes or the model is reset, until the returned function is called. */
  watch(states: readonly FormState[], callback: (reset: boolean) => void): () => void {
    const groups = this.container?.control ? [this.container.control] : this.groupsAbove(states);
    const subscriptions = groups.map((group) =>
      group.events.subscribe((event) => callback(event instanceof FormResetEvent && group.untouched)),
    );
    return () => subscriptions.forEach((subscription) => subscription.unsubscribe());
  }

  /** Whether a field is at a dotted path, such as `addresses.0.city`. */
  isAt({ model, formField }: FormState, path: string): boolean {
    if (model) return (this.container?.control ?? model.root).get(path) === model;
    return !!formField && this.pathOf(formField.state().name()) === path;
  }

  strayErrors(states: readonly FormState[]): StrayError[] {
    const shown = new Set(states.map(identityOf));
    const own = (control: AbstractControl, path = ''): StrayError[] =>
      shown.has(control) ? [] : normalizeErrors(control.errors, control.value).map((error) => ({ error, path }));
    const walk = (control: AbstractControl, path: string): StrayError[] => {
      const { controls } = control as Partial<FormGroup>;
      if (!control.invalid) return [];
      if (!controls) return own(control, path);
      const inside = Object.entries(controls).flatMap(([key, child]) => walk(child, path ? `${path}.${key}` : key));
      return [...own(control), ...inside];
    };
    const ofSchema = (this.formRoot?.fieldTree()().errorSummary() ?? [])
      .filter(({ fieldTree }) => !shown.has(fieldTree))
      .map((error) => {
        const value = error.fieldTree().value();
        const isGroup = typeof value === 'object' && value !== null;
        return {
          error: normalizeErrors([error], value)[0],
          path: isGroup ? '' : this.pathOf(error.fieldTree().name()),
        };
      });
    return [
      ...(this.container?.control ? walk(this.container.control, '') : []),
      ...this.groupsAbove(states).flatMap((group) => own(group)),
      ...ofSchema,
    ];
  }

  /** With no form directive, as with `[control]`, the groups are only known through their controls. */
  private groupsAbove(states: readonly FormState[]): AbstractControl[] {
    const groups = new Set<AbstractControl>();
    for (const { model } of this.container ? [] : states) {
      for (let group = model?.parent; group; group = group.parent) groups.add(group);
    }
    return [...groups];
  }

  /** Signal Forms names a field `<name of the form>.<path>`, and a form `<APP_ID>.form<n>` by default. */
  private pathOf(name: string): string {
    const root = this.formRoot?.fieldTree()().name();
    return root ? name.slice(root.length + 1) : name.replace(/^[^.]*\.(form\d+\.)?/, '');
  }
}
