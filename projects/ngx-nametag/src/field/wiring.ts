import { setAttribute, splitIds } from './dom';
import type { Field, Part } from './field-registry';
import { SERVER_MARK } from './hydration';
import { descriptionIds, idOf } from './parts';

const STATES = ['invalid', 'required', 'disabled', 'readonly'] as const;

/**
 * Replaces the ids that we listed before with `ours`, after any that someone else has listed.
 * Lists are text, so that the many fields with none allocate nothing.
 */
export function mergeIds(element: Element, name: string, before: string, ours: string): string {
  if (before || ours) {
    const known = splitIds(`${before} ${ours}`);
    const ids = splitIds(element.getAttribute(name))
      .filter((id) => !known.includes(id))
      .concat(splitIds(ours));
    setAttribute(element, name, [...new Set(ids)].join(' '));
  }
  return ours;
}

/**
 * Returns the function that writes a field's ids, ARIA and state to the DOM.
 *
 * These are not host bindings, because other code writes to the same attributes, and because host
 * bindings would be evaluated for every field whenever the view around them is checked.
 */
export function createWiring(field: Field): () => void {
  let labelledBy = '';
  let describedBy = '';
  let ariaLabel: string | null | undefined;
  /** Which states were last written as on. One that stays off, as most do, needs no writing. */
  const marked: boolean[] = [];

  return () => {
    const { host, element, control, page, parts } = field;
    // Only now are its inputs and bindings set, so only now can others ask it anything.
    page.fields.add(field);

    const served = element?.getAttribute(SERVER_MARK);
    STATES.forEach((name, i) => {
      const on = field[name]();
      if (!on && !marked[i] && served == null) return;
      (host as Partial<Element>).toggleAttribute?.(`data-${name}`, (marked[i] = on));
      // ARIA has neither of the first two for a plain group. Its options carry them.
      if (i < 2 && element && element.getAttribute('role') !== 'group') setAttribute(element, `aria-${name}`, on);
    });
    parts.forEach(showOrHide);
    if (!element || !control) return;

    const id = control.inputId || (element === host && element.id) || field.id;
    setAttribute(element, 'id', id);

    // `aria-labelledby` overrides <label for>, so once anything needs it, every label is listed.
    let named = control.ariaLabelledby ?? '';
    if (element === host && control.label) named += ` ${field.id}-label`;
    parts.forEach((part) => {
      if (part.role !== 'label') return;
      const labelable = element.matches('input,select,textarea,button');
      if (part.element.tagName === 'LABEL') setAttribute(part.element, 'for', labelable && !part.away && id);
      if (
        !part.away &&
        (!labelable || named || parts.some(({ role, element }) => role === 'label' && element.tagName !== 'LABEL'))
      ) {
        named += ` ${idOf(field, part)}`;
      }
    });
    labelledBy = mergeIds(element, 'aria-labelledby', labelledBy, named);

    const own = descriptionIds(field, served);
    describedBy = mergeIds(
      element,
      'aria-describedby',
      describedBy + (served ?? ''),
      (control.ariaDescribedby ?? '') + own,
    );
    if (page.isServer) element.setAttribute(SERVER_MARK, own);

    if (ariaLabel !== (ariaLabel = control.ariaLabel)) setAttribute(element, 'aria-label', ariaLabel);
  };
}

function showOrHide(part: Part): void {
  if (part.shown && part.hidden !== (part.hidden = !part.shown())) part.element.toggleAttribute('hidden', part.hidden);
}
