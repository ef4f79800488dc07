import { effect, signal } from '@angular/core';
import { IdList, NONE, inputsIn, isRadio, sameItems, setAttribute } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { describingIds } from '../wiring/descriptions';

/**
 * The inputs inside an `ntControl` that is a group. Orca skips a group's description on Tab, and ARIA
 * has no states for a plain group, so each input repeats them. Create it in an injection context.
 */
export class GroupInputs {
  private readonly inputs = signal<readonly HTMLElement[]>(NONE, { equal: sameItems });
  private readonly descriptions = new WeakMap<Element, IdList>();

  constructor(private readonly field: Field) {
    effect(() => this.inputs().forEach((input) => this.write(input)));
  }

  /** Call it when the group's content has been rendered. */
  find(group: HTMLElement): void {
    this.inputs.set(inputsIn(group));
  }

  private write(input: HTMLElement): void {
    const { field } = this;
    this.descriptionOf(input).write(describingIds(field));
    // A field inside the group has states of its own.
    if (Field.at(input)) return;
    setAttribute(input, 'aria-invalid', field.invalid());
    if (isRadio(input) || input.getAttribute('aria-required') === 'false') return;
    setAttribute(input, 'aria-required', field.required());
  }

  private descriptionOf(input: HTMLElement): IdList {
    // The server may have listed any of our parts.
    const ours = (): string[] => this.field.ownParts().map(({ element }) => element.id);
    const list = this.descriptions.get(input) ?? new IdList(input, 'aria-describedby', ours());
    this.descriptions.set(input, list);
    return list;
  }
}
