import { DestroyRef, ElementRef, NgZone, inject } from '@angular/core';
import type { FieldTree } from '@angular/forms/signals';
import { hasBaseline, noteNativeEdit, resetToBaseline } from '../binding/field-baselines';
import { childOf, pathFrom, treeAt } from '../binding/models';
import { fieldsAround } from '../field/find-fields';

/**
 * Has a native reset reach all of a Signal Forms model. Each field resets its own part, which would
 * leave out the plain inputs, and the fields that have left the page. Create it on the form element.
 */
export class TreeReset {
  constructor(private readonly tree: () => FieldTree<unknown>) {
    const form: HTMLFormElement = inject(ElementRef).nativeElement;
    const listener = (event: Event): void => this.notePlainEdit(event.target as Element);
    inject(NgZone).runOutsideAngular(() => form.addEventListener('input', listener, true));
    inject(DestroyRef).onDestroy(() => form.removeEventListener('input', listener, true));
  }

  run(): void {
    const tree = this.tree();
    edited(tree).forEach((field) => resetToBaseline(field()));
    tree().reset();
    // The browser empties its inputs after the event, and a reset has Angular write them again.
    setTimeout(() => tree().reset());
  }

  private notePlainEdit(input: Element): void {
    const state = fieldsAround(input).length ? undefined : this.fieldNamed(input.getAttribute('name'))?.();
    if (state) noteNativeEdit(state, input);
  }

  private fieldNamed(name: string | null): FieldTree<unknown> | undefined {
    const root = this.tree();
    return name?.startsWith(`${root().name()}.`) ? treeAt(root, pathFrom(root, name)) : undefined;
  }
}

/** The fields at or under a tree that a person may have changed. */
function edited(tree: FieldTree<unknown> | undefined): FieldTree<unknown>[] {
  if (!tree) return [];
  const state = tree();
  const value = state.value();
  const isDirtyGroup = state.dirty() && typeof value === 'object' && value !== null;
  const inside = isDirtyGroup ? Object.keys(value).flatMap((key) => edited(childOf(tree, key))) : [];
  return inside.length || !hasBaseline(state) ? inside : [tree];
}
