import { NgZone, afterRenderEffect, signal } from '@angular/core';
import { IdList, NONE, endsOf, rootOf } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { descriptionIds } from '../wiring/descriptions';

/** Long enough for a screen reader to have heard of a move of focus. */
const SETTLE_MS = 100;

/**
 * Orca skips a group's description on Tab. So the elements through which Tab enters a fieldset repeat
 * it, but only until focus is inside, or it would be read on each. Create it in an injection context.
 *
 * Orca also reads a description that changes as focus comes or goes, so none is changed at that moment.
 */
export class EntryDescription {
  /** While focus is inside, the element that keeps the description, if any. */
  private readonly visit = signal<readonly Element[] | undefined>(undefined);
  private readonly lists = new Map<Element, IdList>();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly field: Field,
    private readonly host: HTMLElement,
  ) {
    afterRenderEffect(() => this.write());
    field.injector.get(NgZone).runOutsideAngular(() => {
      for (const type of ['focusin', 'focusout']) host.addEventListener(type, () => this.settleSoon());
    });
  }

  /** Has an element carry the description, though focus was inside already. */
  giveTo(element: Element): void {
    if (this.visit() && element !== this.host) this.visit.set([element]);
  }

  private settleSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const focused = rootOf(this.host).activeElement;
      const kept = [...this.lists.keys()].filter((element) => element === focused);
      this.visit.set(focused && this.host.contains(focused) ? kept : undefined);
    }, SETTLE_MS);
  }

  private write(): void {
    const { field, lists } = this;
    const ids = descriptionIds(field);
    // It changes with the content of the fieldset, as when a row is added.
    field.partTexts();
    const carriers: readonly Element[] = ids.length ? (this.visit() ?? endsOf(this.host)) : NONE;
    for (const [element, list] of lists) {
      if (carriers.includes(element)) continue;
      list.write(NONE);
      lists.delete(element);
    }
    for (const element of carriers) {
      const list = lists.get(element) ?? new IdList(element, 'aria-describedby');
      lists.set(element, list);
      list.write(ids);
    }
  }
}
