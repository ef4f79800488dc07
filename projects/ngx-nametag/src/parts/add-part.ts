import { DestroyRef, ElementRef, effect, inject } from '@angular/core';
import { Field } from '../field/field';
import { Part } from '../field/part';
import { ensureId } from '../wiring/control-aria';

/** Adds the element of the directive that is being created to a field, until it is destroyed. */
export function addPart(field: Field | null, description: Omit<Part, 'element'>): void {
  if (!field) return;
  const part: Part = Object.assign({ element: inject(ElementRef).nativeElement }, description);
  const { role, element, shown } = part;
  // Now rather than when it first shows, so that the order of ids depends on timing as little as it can.
  if (role !== 'label') ensureId(field, element);
  if (shown) effect(() => element.toggleAttribute('hidden', !shown()));
  field.ownParts.update((parts) => parts.concat(part));
  inject(DestroyRef).onDestroy(() => field.ownParts.update((parts) => parts.filter((other) => other !== part)));
}
