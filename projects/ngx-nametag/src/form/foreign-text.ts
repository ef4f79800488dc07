// What the page says of a control that is not ours.
import { findId, groupAround, isElement, isRadio, legendOf, rootOf, splitIds, textOf } from 'ngx-nametag/helpers';
import { withoutMarker } from './field-messages';

const ERROR_TEXT = 'mat-error, [role="alert"], [class*="error"], [class*="invalid"]';
const NO_PART_OF_NAME = 'select, textarea, [aria-hidden="true"], [hidden]';

/** The accessible name of a control: for a radio, that of its group. */
export function controlName(control: HTMLElement, host: HTMLElement): string {
  const group = isRadio(control) ? groupAround(control) : null;
  const names = [group, control, host].map((element) => element && ownName(element));
  return names.find(Boolean) || control.title || control.getAttribute('placeholder') || '';
}

/** The name that an element has from ARIA, a `<label>` or a `<legend>`, without its value or a required marker. */
export function ownName(element: HTMLElement): string {
  // A select names itself by its label and then its value.
  const references = referencesOf(element, 'aria-labelledby').filter((label) => !element.contains(label));
  const label = labelOf(element) ?? legendOf(element);
  const name = references.map(spokenText).join(' ').trim() || element.getAttribute('aria-label') || spokenText(label);
  return withoutMarker(name.replace(/\s+/g, ' ').trim());
}

/** The errors that the page shows for a control, and has linked to it. */
export function shownErrors(control: HTMLElement): string[] {
  const descriptions = referencesOf(control, 'aria-describedby').filter((element) => element.matches(ERROR_TEXT));
  const errors = [...referencesOf(control, 'aria-errormessage'), ...descriptions];
  return errors.filter((error) => !error.hidden).flatMap((error) => textOf(error) || []);
}

/** A browser gives no `labels` to an input that is off the page. */
function labelOf(element: HTMLElement): Element | undefined {
  const label = (element as HTMLInputElement).labels?.[0];
  if (label || element.isConnected) return label;
  const labels = Array.from(rootOf(element).querySelectorAll('label'));
  return labels.find(({ htmlFor }) => htmlFor && htmlFor === element.id) ?? element.closest('label') ?? undefined;
}

function referencesOf(element: HTMLElement, attribute: string): HTMLElement[] {
  const offPage = (id: string): HTMLElement | undefined =>
    Array.from(rootOf(element).querySelectorAll<HTMLElement>('[id]')).find((other) => other.id === id);
  return splitIds(element.getAttribute(attribute)).flatMap(
    (id) => (element.isConnected ? findId(id, element) : offPage(id)) ?? [],
  );
}

function spokenText(node: Node | undefined): string {
  if (!node || node.nodeType === node.COMMENT_NODE) return '';
  if (!isElement(node)) return node.textContent ?? '';
  const children = Array.from(node.childNodes).filter((child) => !isElement(child) || !child.matches(NO_PART_OF_NAME));
  return children.map(spokenText).join('');
}
