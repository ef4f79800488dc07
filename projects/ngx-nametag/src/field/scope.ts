import { inject, signal } from '@angular/core';
import { Model } from '../binding/binding';
import { Field } from './field';

/** The fields that hold a value and are declared inside the element that provides this, wherever they are rendered. */
export class FieldScope {
  /** Hears of a field that is being destroyed, and what it was bound to. */
  onDelete?: (field: Field, models: readonly Model[]) => void;

  private readonly outer = inject(FieldScope, { skipSelf: true, optional: true });
  private readonly members = signal(new Set<Field>(), { equal: () => false });

  fields(): ReadonlySet<Field> {
    return this.members();
  }

  add(field: Field): void {
    this.members.update((fields) => fields.add(field));
    this.outer?.add(field);
  }

  delete(field: Field, models: readonly Model[]): void {
    this.onDelete?.(field, models);
    this.members.update((fields) => {
      fields.delete(field);
      return fields;
    });
    this.outer?.delete(field, models);
  }
}
