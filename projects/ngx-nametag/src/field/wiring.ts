import { NONE } from '../form-state/validation-error';
import { setAttribute, splitIds } from './dom';
import type { Field } from './field-registry';
import { SERVER_MARK } from './hydration';
import { descriptionIds, idOf } from './parts';

/** Replaces the ids that we listed before with `ours`, after any that someone else has listed. */
export function mergeIds(element: Element, name: string, before: readonly string[], ours: string[]): readonly string[] {
  if (!before.length && !ours.length) return NONE;
  const foreign = splitIds(element.getAttribute(name)).filter((id) => !before.concat(ours).includes(id));
  setAttribute(element, name, [...new Set([...foreign, ...ours])].join(' '));
  return ours;
}

/**
 * Returns the function that writes a field's ids, ARIA and state to the DOM.
 *
 * These are not host bindings, because other code writes to the same attributes, and because host
 * bindings would be evaluated for every field whenever the view around them is checked.
 */
export function createWiring(field: Field): () => void {
  let labelledBy: readonly string[] = NONE;
  let describedBy: readonly string[] = NONE;
  let ariaLabel: string | null | undefined;
  /** Whether any state may be on in the DOM. While none is, as on most fields, there is nothing to write. */
  let marked = false;

  return () => {
    const { host, element, control, page } = field;
    // Only now are its inputs and bindings set, so only now can others ask it anything.
    page.fields.add(field);

    const fromServer = element?.getAttribute(SERVER_MARK);
    const states = [field.invalid(), field.required(), field.disabled(), field.readonly()];
    if (marked || states.includes(true) || fromServer != null) {
      ['invalid', 'required', 'disabled', 'readonly'].forEach((name, i) => {
        (host as Partial<Element>).toggleAttribute?.(`data-${name}`, states[i]);
        // ARIA has neither of the first two for a plain group. Its options carry them.
        if (i < 2 && element && element.getAttribute('role') !== 'group')
          setAttribute(element, `aria-${name}`, states[i]);
      });
    }
    marked = states.includes(true);
    if (!element || !control) return;

    const id = control.inputId || (element === host && element.id) || field.id;
    setAttribute(element, 'id', id);

    // `aria-labelledby` overrides <label for>, so once anything needs it, every label is listed.
    const named = splitIds(control.ariaLabelledby);
    if (element === host && control.label?.()) named.push(`${field.id}-label`);
    const labels = field.parts.filter((part) => part.role === 'label');
    for (const part of labels) {
      const labelable = element.matches('input,select,textarea,button');
      if (part.element.tagName === 'LABEL') setAttribute(part.element, 'for', labelable && !part.away && id);
      if (!part.away && (!labelable || named.length || labels.some((part) => part.element.tagName !== 'LABEL'))) {
        named.push(idOf(field, part));
      }
    }
    labelledBy = mergeIds(element, 'aria-labelledby', labelledBy, named);

    const served = splitIds(fromServer);
    const own = descriptionIds(field, served);
    const described = splitIds(control.ariaDescribedby).concat(own);
    describedBy = mergeIds(element, 'aria-describedby', describedBy.concat(served), described);
    if (page.isServer) element.setAttribute(SERVER_MARK, own.join(' '));

    if (ariaLabel !== (ariaLabel = control.ariaLabel)) setAttribute(element, 'aria-label', ariaLabel);
  };
}
