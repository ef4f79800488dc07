import { splitIds } from './attributes';
import { findId, textOf } from './nodes';

/** The name that an element has from ARIA, a `<label>` or a `<legend>`, as plain text. */
export function nameOf(element: HTMLElement): string {
  const references = splitIds(element.getAttribute('aria-labelledby')).map((id) => textOf(findId(id, element)));
  const label = (element as HTMLInputElement).labels?.[0] ?? legendOf(element);
  return references.join(' ').trim() || element.getAttribute('aria-label') || textOf(label);
}

export function legendOf(element: Element): Element | undefined {
  return Array.from(element.children).find((child) => child.tagName === 'LEGEND');
}
