import { DestroyRef, Injector, computed, effect, inject, signal, untracked } from '@angular/core';
import { AbstractControl, ControlContainer } from '@angular/forms';
import { NONE, OWN_ELEMENT, sameItems } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { NtValidationError } from '../binding/validation-error';
import { Field, FieldValue } from '../field/field';
import { FieldErrors } from '../field/field-errors';
import { isTakenByField, showsOwnError } from '../field/group-errors';
import { PlacedPart } from '../field/part';
import { FieldScope } from '../field/scope';
import { wrappersAround } from '../field/wrapper';
import { Link, lentBy, linkToWrappers } from '../field/wrapping';
import { isWordless } from '../messages/translate';
import { GroupBinding } from './group-binding';

/** Connects a fieldset to its group, and to a bound component that it is the view of. Create it in its injection context. */
export class FieldsetValue implements FieldValue {
  readonly errors: FieldErrors;

  private readonly container = inject(ControlContainer, OWN_ELEMENT);
  private readonly inside = inject(FieldScope, { self: true });
  private readonly classicGroup = signal<AbstractControl | null | undefined>(undefined);
  private readonly links: () => readonly Link[];
  private readonly group = new GroupBinding(
    computed(() => this.findModels(), { equal: sameItems }),
    (error, model) => this.isOurs(error, model),
  );

  constructor(
    private readonly field: Field,
    private readonly tree: () => Model | undefined,
  ) {
    const isBound = (): boolean => !!(this.container ?? tree());
    const view = { value: (): undefined => undefined };
    this.links = linkToWrappers(wrappersAround(inject(Injector), field), { field, view, isBound });
    this.errors = new FieldErrors(field, () => this.group);

    const scope = inject(FieldScope, { skipSelf: true, optional: true });
    scope?.add(field);
    inject(DestroyRef).onDestroy(() => scope?.delete(field, this.group.models()));
    effect(() => {
      // A wrapper's forms directive sets its model up apart from our check.
      for (const { binding } of this.links()) untracked(() => binding?.check?.());
      this.errors.followReset();
    });
  }

  binding(): GroupBinding {
    return this.group;
  }

  required(): boolean {
    return false;
  }

  lentParts(): readonly PlacedPart[] {
    return lentBy(this.links(), this.field);
  }

  /** Call it whenever the view that declares the fieldset is checked. */
  check(): void {
    this.classicGroup.set(this.container?.control);
    for (const { binding } of this.links()) binding?.check?.();
    this.group.check();
  }

  commit(): void {
    // The fields inside hold all that has been entered.
  }

  submit(): void {
    this.group.markAsTouched();
    this.errors.note({ submittedBy: 'form' });
  }

  reset(): void {
    this.errors.note({ submittedBy: undefined });
    // The fields inside come later, and have to find their models as the person left them.
    queueMicrotask(() => this.group.reset());
  }

  private findModels(): Model[] {
    const own = this.tree() ?? this.classicGroup();
    return [...(own ? [own] : NONE), ...this.links().flatMap(({ binding }) => binding?.models() ?? NONE)];
  }

  private isOurs(error: NtValidationError, model: Model): boolean {
    const { field, inside } = this;
    if (isTakenByField(model, error, inside.fields())) return false;
    const isWritten = field.parts().some((part) => part.kind && [error.kind, ''].includes(part.kind()));
    if (isWritten || !isWordless(error, { injector: field.injector })) return true;
    // "Check this value" adds nothing to the error of a field.
    return ![...inside.fields()].some(showsOwnError);
  }
}
