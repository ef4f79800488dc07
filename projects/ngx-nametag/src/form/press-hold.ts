import { DOCUMENT, DestroyRef, NgZone, inject } from '@angular/core';
import { Field } from '../field/field-registry';

/**
 * Pressing a button blurs a field, and an error that came or went then would move the button from
 * under the pointer. So the focused field keeps what it shows until the press ends.
 *
 * Call it in the constructor of a directive.
 */
export function holdErrorsDuringPress(fields: () => readonly Field[]): void {
  const document = inject(DOCUMENT);
  const types = ['mousedown', 'mouseup', 'dragend', 'keydown'];
  let held: Field[] = [];

  const listener = (event: Event): void => {
    for (const field of held.splice(0)) {
      if (field.errors) field.errors.held = undefined;
      field.revise();
    }
    // A context menu and a select's list would swallow the mouseup.
    if (event.type !== 'mousedown' || (event as MouseEvent).button) return;
    if ((event.composedPath()[0] as Element).tagName === 'SELECT') return;
    held = fields().filter(({ host, element }) => ('tagName' in host ? host : element)?.matches(':focus-within'));
    for (const { errors } of held) if (errors) errors.held = errors.shown();
  };

  inject(NgZone).runOutsideAngular(() => types.forEach((type) => document.addEventListener(type, listener, true)));
  inject(DestroyRef).onDestroy(() => types.forEach((type) => document.removeEventListener(type, listener, true)));
}
