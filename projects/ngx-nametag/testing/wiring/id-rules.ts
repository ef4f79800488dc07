import { CONTROL, hasAriaInvalid } from './fields';
import { Problem, quote } from './problem';
import { elementsIn, findById, groupBy, idsIn, isExposed, scopeOf } from './tree';

/** Attributes that hold ids, each with the elements on which it means that. */
const REFERENCES: Record<string, string> = {
  for: 'label, output',
  list: 'input',
  form: 'button, fieldset, input, output, select, textarea',
  'aria-activedescendant': '*',
  'aria-controls': '*',
  'aria-describedby': '*',
  'aria-details': '*',
  'aria-errormessage': '*',
  'aria-labelledby': '*',
  'aria-owns': '*',
};

function referencesOf(element: Element): { attribute: string; ids: string[] }[] {
  return Object.keys(REFERENCES)
    .filter((attribute) => element.getAttribute(attribute) && element.matches(REFERENCES[attribute]))
    .map((attribute) => {
      const isList = attribute.startsWith('aria-') || element.matches('output');
      return { attribute, ids: isList ? idsIn(element, attribute) : [element.getAttribute(attribute) ?? ''] };
    });
}

export function duplicateIds(root: Node): Problem[] {
  const identified = elementsIn(root).filter((element) => element.getAttribute('id'));
  const inRoot = new Set(identified);
  return Array.from(groupBy(identified, scopeOf).keys()).flatMap((scope) => {
    const all = Array.from(scope.querySelectorAll('*'));
    const used = new Set(all.flatMap(referencesOf).flatMap(({ ids }) => ids));
    return Array.from(groupBy(all, (element) => element.getAttribute('id'))).flatMap(([id, holders]) => {
      if (!id || holders.length < 2) return [];
      // An inline icon that is used twice repeats the ids of its gradients and masks, which harms nobody.
      if (!used.has(id) && holders.every((holder) => holder.closest('svg'))) return [];
      const element = [...holders.slice(1), holders[0]].find((holder) => inRoot.has(holder));
      const effect = used.has(id) || element?.matches(CONTROL) ? ' A label or reference reaches only the first.' : '';
      const message = `The id ${quote(id)} is on ${holders.length} elements.${effect}`;
      return element ? [{ rule: 'duplicate-id', element, message }] : [];
    });
  });
}

/** ARIA lets a closed popup, an unselected tab's panel and a valid field's error be absent from the page. */
function mayBeAbsent(element: Element, attribute: string): boolean {
  if (attribute === 'aria-errormessage') return !hasAriaInvalid(element);
  return (
    ['aria-controls', 'aria-owns', 'aria-activedescendant'].includes(attribute) &&
    element.matches('[aria-expanded="false"], [aria-selected="false"], [aria-haspopup]:not([aria-expanded="true"])')
  );
}

export function danglingReferences(root: Node): Problem[] {
  return elementsIn(root).flatMap((element) =>
    referencesOf(element).flatMap(({ attribute, ids }) => {
      const missing = ids.filter((id) => !findById(element, id));
      if (!missing.length || mayBeAbsent(element, attribute) || !isExposed(element)) return [];
      const message = `${attribute} points at ${missing.map(quote).join(' and ')}, which no element has as its id.`;
      return [{ rule: 'dangling-reference', element, message, detail: attribute }];
    }),
  );
}
