import { NONE, containerOf, pageOrder } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { NtValidationError } from '../binding/validation-error';

/** An error of a group around a field, which the field shows as its own. */
export interface GroupError {
  readonly group: Model;
  readonly error: NtValidationError;
}

/** A label, hint or error. */
export interface Part {
  readonly role: 'label' | 'hint' | 'error' | 'errors';
  readonly element: HTMLElement;
  /** Labels and hints have none: they show whenever they are on the page. */
  readonly shown?: () => boolean;
  /** The kind that an error stands for, normalized. */
  readonly kind?: () => string;
  /** The errors of that kind in the groups around the field. */
  readonly groupErrors?: () => readonly GroupError[];
}

/** A part that is on the page with its field, and the id that it had when it was found there. */
export interface PlacedPart extends Part {
  readonly id: string;
}

export function inPageOrder<T extends Part>(parts: T[]): T[] {
  return parts.sort((a, b) => pageOrder(a.element, b.element));
}

/** Leaves out the parts that exist but are not rendered, such as those in a closed panel, and the hidden ones. */
export function placeParts(parts: readonly Part[], host: Node): readonly PlacedPart[] {
  if (!parts.length) return NONE;
  const isRendered = ({ element }: Part): boolean => element.isConnected || !!containerOf(host)?.contains(element);
  const present = parts.filter((part) => isRendered(part) && (part.shown || !part.element.hidden));
  return inPageOrder(present.map((part) => Object.assign({ id: part.element.id }, part)));
}

export function samePlaces(a: readonly PlacedPart[], b: readonly PlacedPart[]): boolean {
  return a.length === b.length && a.every(({ element, id }, i) => element === b[i].element && id === b[i].id);
}

/** Whether a part is a hint or an error that now shows. */
export function isDescription(part: Part): boolean {
  return part.role !== 'label' && (part.shown?.() ?? true);
}
