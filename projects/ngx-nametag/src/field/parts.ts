import { DestroyRef, ElementRef, inject } from '@angular/core';
import { NONE } from '../form-state/validation-error';
import { NtIdGenerator } from '../id/id-generator';
import { pageOrder } from './dom';
import type { Field, Part } from './field-registry';

/** Adds the element of the directive that is being created to a field, until it is destroyed. */
export function addPart(field: Field | null, role: Part['role'], shown?: Part['shown'], kind?: Part['kind']): Part {
  const element = inject(ElementRef).nativeElement;
  const part = { role, element, shown, kind, away: false, id: '' };
  const replaceWith = (...parts: Part[]): void => {
    if (!field) return;
    field.parts = field.parts.filter((other) => other.element !== element).concat(parts);
    field.revise();
  };
  replaceWith(part);
  inject(DestroyRef).onDestroy(replaceWith);
  return part;
}

/** A part keeps the id that it has: the author's, or the server's. */
export function idOf(field: Field, part: Part): string {
  return (part.id = part.element.id ||= field.injector.get(NtIdGenerator).next());
}

/** The hints and errors that a field now shows. */
export function descriptions(field: Field | undefined): readonly Part[] {
  return field?.parts.filter((part) => part.role !== 'label' && !part.away && (part.shown?.() ?? true)) ?? NONE;
}

/** The ids of the hints and errors that describe a field's control: its own and its group's. */
export function descriptionIds(field: Field): string[] {
  field.track();
  return descriptions(field.group)
    .concat(descriptions(field))
    .sort((a, b) => pageOrder(a.element, b.element))
    .map((part) => idOf(field, part));
}

/**
 * Finds where the parts now are, and whether that changed. No signal tells when
 * `@for` moves a part or a wrapper stops projecting it, so this runs after every check.
 */
export function locateParts(field: Field): boolean {
  let moved = false;
  let previous: Element | undefined;
  for (const part of field.parts) {
    const { element, id } = part;
    const away = element.isConnected !== (field.element ?? field.host).isConnected || (!part.shown && !!element.hidden);
    if (away !== part.away || (id && id !== element.id)) {
      part.away = away;
      part.id = '';
      moved = true;
    }
    if (away || part.role === 'label' || !id) continue;
    if (previous && pageOrder(previous, element) > 0) {
      field.parts = [...field.parts].sort((a, b) => +!!a.away - +!!b.away || pageOrder(a.element, b.element));
      moved = true;
      break;
    }
    previous = element;
  }
  if (moved) field.revise();
  return moved;
}
