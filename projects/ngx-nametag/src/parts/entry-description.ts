import { effect, signal } from '@angular/core';
import { NONE } from '../binding/lists';
import { IdList } from '../dom/attributes';
import { Field } from '../field/field';
import { descriptionIds } from '../wiring/descriptions';

/**
 * Orca skips a group's description on Tab. So the element through which focus enters a fieldset
 * repeats it, and the others do not, which would have it read on each. Create it in an injection context.
 */
export class EntryDescription {
  private readonly entry = signal<{ element: Element; list: IdList } | undefined>(undefined);

  constructor(private readonly field: Field) {
    effect(() => this.write());
  }

  /** Call it before the browser tells a screen reader of the focus. */
  enterAt(element: Element): void {
    if (this.entry()?.element === element) return;
    this.entry()?.list.write(NONE);
    const isInside = element !== this.field.host;
    this.entry.set(isInside ? { element, list: new IdList(element, 'aria-describedby') } : undefined);
    this.write();
  }

  /** Focus has moved within the fieldset. The element that it has just left keeps its text, or that would be spoken. */
  moveTo(element: Element): void {
    const entry = this.entry();
    if (entry?.element !== element) return;
    entry.list.write(NONE);
    this.entry.set(undefined);
  }

  private write(): void {
    this.entry()?.list.write(descriptionIds(this.field));
  }
}
