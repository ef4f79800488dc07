import { DestroyRef } from '@angular/core';
import { pageOrder } from 'ngx-nametag/helpers';
import { Field } from './core';

/** The fields that are declared inside a group of checkboxes or radios. */
export class OptionFields {
  private readonly declared = new Set<Field>();

  constructor(readonly group: Field) {}

  /** Keeps a field until it is destroyed. */
  add(field: Field): void {
    this.declared.add(field);
    field.injector.get(DestroyRef).onDestroy(() => this.declared.delete(field));
  }

  /** Those that have joined the group. */
  all(): Field[] {
    return [...this.declared].filter((field) => field.group === this.group);
  }

  /** The native inputs of the enabled options, in page order. */
  inputs(): HTMLInputElement[] {
    return this.all()
      .filter((field) => field.host.isConnected && !field.disabled())
      .map((field) => field.element as HTMLInputElement)
      .sort(pageOrder);
  }
}
