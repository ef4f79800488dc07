import { DestroyRef, ElementRef, inject } from '@angular/core';
import { NtIdGenerator } from '../id/id-generator';
import { pageOrder, splitIds } from './dom';
import type { Field, Part } from './field-registry';

/** Adds the element of the directive that is being created to a field, until it is destroyed. */
export function addPart(field: Field | null, role: Part['role'], shown?: Part['shown'], kind?: Part['kind']): Part {
  const part = { role, element: inject(ElementRef).nativeElement, shown, kind, away: false, id: '' };
  if (!field) return part;
  // Now rather than when it first shows, so that the order of ids depends on timing as little as it can.
  if (role !== 'label') idOf(field, part);
  field.parts = [...field.parts, part];
  field.revise();
  inject(DestroyRef).onDestroy(() => {
    field.parts = field.parts.filter((other) => other !== part);
    field.revise();
  });
  return part;
}

/** A part keeps the id that it has: the author's, or the server's. */
export function idOf(field: Field, part: Part): string {
  return (part.id = part.element.id ||= field.injector.get(NtIdGenerator).next());
}

/** Whether a part is a hint or an error that now shows. */
export function isDescription(part: Part): boolean {
  return part.role !== 'label' && !part.away && (part.shown?.() ?? true);
}

/**
 * The ids of the hints and errors that describe a field's control: its own and its group's, each after a space.
 *
 * @param served The ids that the server listed. One in a dehydrated block has no directive yet,
 * and counts for as long as it is on the page.
 */
export function descriptionIds(field: Field, served?: string | null): string {
  field.track();
  const parts = field.group?.parts.concat(field.parts) ?? field.parts;
  if (!parts.length && !served) return '';
  const elements = parts.filter(isDescription).map((part) => part.element);
  for (const id of splitIds(served)) {
    const element = field.host.ownerDocument.getElementById(id);
    if (element && !parts.some((part) => part.id === id)) elements.push(element);
  }
  return elements.sort(pageOrder).reduce((ids, { id }) => `${ids} ${id}`, '');
}

/**
 * Finds where the parts now are, and whether that changed. No signal tells when
 * `@for` moves a part or a wrapper stops projecting it, so this runs after every check.
 */
export function locateParts(field: Field): boolean {
  let moved = false;
  let previous: Element | undefined;
  for (const part of field.parts) {
    const { element } = part;
    if (element.parentNode !== field.host) field.watched = true;
    const away =
      (field.watched && element.isConnected !== (field.element ?? field.host).isConnected) ||
      (!part.shown && (element.hidden as boolean));
    // Stored even when equal: Chromium makes the string anew on each read unless the last one is still held.
    if (part.id !== (part.id = element.id) || away !== part.away) moved = true;
    part.away = away;
    if (away || part.role === 'label') continue;
    if (previous && pageOrder(element, previous) < 0) {
      field.parts = [...field.parts].sort((a, b) => pageOrder(a.element, b.element));
      moved = true;
      break;
    }
    previous = element;
  }
  if (moved) field.revise();
  return moved;
}
