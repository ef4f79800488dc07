import { isElement, pageOrder } from '../dom/nodes';
import { Field } from '../field/field';

/** Moves focus to a field, with its label and errors in view. */
export function reveal(field: Field): void {
  const box = isElement(field.host) ? field.host : field.element;
  for (let details = box?.closest('details'); details; details = details.parentElement?.closest('details')) {
    details.open = true;
  }
  box?.scrollIntoView?.({ block: 'start' });
  field.control?.focus();
}

/** Moves focus to the first invalid control of a form: this field's, or a plain input's that comes before it. */
export function revealFirst(form: HTMLFormElement, field: Field | undefined): void {
  const plain = form.querySelector<HTMLElement>(':is(input, select, textarea).ng-invalid:not(.nt-control)');
  if (field && (!plain || pageOrder(field.element ?? field.host, plain) < 0)) reveal(field);
  else plain?.focus();
}
