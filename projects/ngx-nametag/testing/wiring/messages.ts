import { CONTROL, Field } from './fields';
import { labelsOf, squash, textOf } from './name';
import { childrenOf, contains, elementsIn, isRendered, lineage, referenced, styleOf } from './tree';

/** The text directly inside an element, apart from its children's. */
export function ownText(element: Element): string {
  return squash(
    childrenOf(element)
      .map((node) => (node.nodeType === 3 ? node.nodeValue : ''))
      .join(' '),
  );
}

/** Whether text is there to be read. Text that is clipped for screen readers alone counts; faded-out text does not. */
function isShown(element: Element): boolean {
  const hides = (each: Element): boolean => {
    const style = styleOf(each);
    return style?.opacity === '0' || (style?.height === '0px' && style.overflowY === 'hidden');
  };
  return isRendered(element) && !lineage(element).some(hides);
}

const NOT_PROSE = `script, style, noscript, option, [role="option"], ${CONTROL}`;

/** Every element that shows words of its own. */
export function textsIn(root: Node): Element[] {
  return elementsIn(root).filter(
    (element) => /\p{L}/u.test(ownText(element)) && !element.closest(NOT_PROSE) && isShown(element),
  );
}

/** Whether the element's tag, id, classes or attribute names call it an error, as in `mat-error` or `invalid-feedback`. */
export function isCalledError(element: Element): boolean {
  // A directive such as `ngpError` counts. `data-invalid` does not: libraries copy it to a field's hints, too.
  const attributes = element
    .getAttributeNames()
    .filter((name) => !/^(aria-|on)|invalid/.test(name) && !element.getAttribute(name));
  return [element.localName, element.getAttribute('id') ?? '', ...Array.from(element.classList), ...attributes]
    .map((word) => word.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase())
    .filter((word) => !/[:[]|^ng-|terror|hint|help|(^|[-_])(no|not|without)[-_]/.test(word))
    .some((word) => /(^|[-_]|^[a-z]{2,3}(?=error$))(errors?|err|invalid)($|[-_\d]|list|message|msg|text)/.test(word));
}

/** The text's element and the wrappers that hold nothing but messages, from the inside out. */
export function wrappersOf(text: Element): Element[] {
  const all = lineage(text);
  const end = all.findIndex(
    (each) => each.matches('form, body') || elementsIn(each).some((inner) => inner.matches(CONTROL)),
  );
  return all.slice(0, end < 0 ? all.length : Math.max(end, 1));
}

/** Whether the markup itself says that the text is an error, whatever state the page is in. */
export function isMarkedError(text: Element): boolean {
  if (/^\s*error\s*:/i.test(text.textContent ?? '')) return true;
  // The second test is the costly one: most texts in a long page never reach it.
  const called = lineage(text).filter((each) => isCalledError(each) && !each.matches('label, legend, form, body'));
  return called.length > 0 && wrappersOf(text).some((each) => called.includes(each) && !each.querySelector(CONTROL));
}

/** The elements whose text is read out with the field: its labels, descriptions and errors, and those of its groups. */
export function linksOf({ controls, groups }: Field): Element[] {
  return [...controls, ...groups].flatMap((each) => [
    ...labelsOf(each),
    ...referenced(each, 'aria-describedby'),
    ...referenced(each, 'aria-errormessage'),
  ]);
}

export function isLinked(text: Element, links: Element[]): boolean {
  return links.some((link) => contains(link, text));
}

/** Whether the words reach the field's name or description, be it as a copy. */
export function isSpoken(text: Element, field: Field): boolean {
  const links = linksOf(field);
  if (isLinked(text, links)) return true;
  const attributes = [...field.controls, ...field.groups].flatMap((each) =>
    ['aria-label', 'aria-description', 'title'].map((name) => squash(each.getAttribute(name))),
  );
  return [...links.map(textOf), ...attributes].some((spoken) => spoken.includes(ownText(text)));
}

/** The fields that a link in an error summary leads to. */
export function fieldsBehind(text: Element, fields: Field[]): Field[] {
  const hash = text
    .closest('a[href*="#"]')
    ?.getAttribute('href')
    ?.replace(/^[^#]*#/, '');
  if (!hash) return [];
  const isTarget = (element: Element): boolean => {
    const id = element.getAttribute('id');
    return !!id && (id === hash || encodeURIComponent(id) === hash);
  };
  return fields.filter(({ controls, groups }) =>
    [...controls, ...controls.flatMap(labelsOf), ...groups.slice(0, 1)].some(isTarget),
  );
}

/** The fields in the smallest box around the text that holds any, and that box. */
export function neighboursOf(text: Element, fields: Field[]): { box?: Element; near: Field[] } {
  const byControl = new Map(fields.flatMap((field) => field.controls.map((control) => [control, field] as const)));
  for (const box of lineage(text)) {
    const near = new Set(elementsIn(box).flatMap((element) => byControl.get(element) ?? []));
    if (near.size) return { box, near: Array.from(near) };
  }
  return { near: [] };
}
