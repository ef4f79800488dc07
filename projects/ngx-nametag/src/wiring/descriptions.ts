import { effect } from '@angular/core';
import { IdList, NONE, findId, pageOrder, splitIds } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { isDescription } from '../field/part';

/**
 * The ids of the hints and errors that describe a field's control, its own and its group's, in page order.
 *
 * @param served The ids that the server listed. One in a dehydrated block has no directive yet,
 * and counts for as long as it is on the page.
 */
export function descriptionIds(field: Field, served: readonly string[] = NONE): string[] {
  const parts = field.group ? [...field.group.parts(), ...field.parts()] : field.parts();
  const elements = parts.filter(isDescription).map((part) => part.element);
  for (const id of served) {
    const element = findId(id, field.host);
    const joined = [...parts, ...field.ownParts(), ...(field.group?.ownParts() ?? NONE)];
    if (element && !joined.some((part) => part.element === element)) elements.push(element);
  }
  return elements.sort(pageOrder).map(({ id }) => id);
}

/** The ids that the author gave for a field's control, and then those of its hints and errors. */
export function describingIds(field: Field): string[] {
  return [...splitIds(field.control?.ariaDescribedby), ...descriptionIds(field)];
}

/** Orca skips a group's description on Tab, so an input inside one repeats it. Call it in an injection context. */
export function repeatDescription(field: Field, input: HTMLElement): void {
  // What the server listed is ours too.
  const list = new IdList(input, 'aria-describedby', splitIds(input.getAttribute('aria-describedby')));
  effect(() => list.write(describingIds(field)));
}
