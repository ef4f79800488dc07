import { focusInside, focusTargetOf, isElement } from 'ngx-nametag/helpers';
import { Field } from '../field/field';

/** Where a person can put an error right. */
export interface Place {
  /** The control. */
  readonly element: HTMLElement;
  /** The control with its label and errors. */
  readonly box: HTMLElement;
  focus(options: FocusOptions): void;
}

export function placeOfField({ element, host, control }: Field): Place | undefined {
  return element && { element, box: isElement(host) ? host : element, focus: (options) => control?.focus(options) };
}

/** A control that is not ours, or a component that holds several. */
export function placeOfHost(host: HTMLElement): Place {
  // A component may have a form of its own inside.
  const failing = host.querySelector<HTMLElement>('.ng-invalid:not(form):not(fieldset):not(div)') ?? host;
  const element = focusTargetOf(failing);
  return { element, box: boxAround(element, host), focus: (options) => focusInside(failing, options) };
}

/** The nearest element that holds a control and its label, unless that is the whole form. */
function boxAround(control: HTMLElement, host: HTMLElement): HTMLElement {
  const label = (control as HTMLInputElement).labels?.[0];
  let box: HTMLElement | null = host;
  while (box && label && !box.contains(label)) box = box.parentElement;
  return box && box.tagName !== 'FORM' ? box : host;
}
