import { quote } from './problem';
import { childrenOf, isElement, isRendered, referenced, styleOf } from './tree';

export function squash(text: string | null | undefined): string {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}

/** The text that a screen reader takes from an element. A hidden one still gives its text when it is referred to. */
export function textOf(element: Element): string {
  const skipsHidden = isRendered(element);
  const read = (node: Node): string => {
    if (!isElement(node)) return node.nodeType === 3 ? (node.nodeValue ?? '') : '';
    if (node.matches('script, style, select, textarea')) return '';
    const isHidden = (): boolean => node.matches('[aria-hidden="true"]') || (!node.closest('svg') && !isRendered(node));
    if (node !== element && skipsHidden && isHidden()) return '';
    const text = node.getAttribute('aria-label') || node.getAttribute('alt') || childrenOf(node).map(read).join('');
    return /^(inline|contents|)$/.test(styleOf(node)?.display ?? '') ? text : ` ${text} `;
  };
  return squash(read(element));
}

/** The elements that name a control or a group. */
export function labelsOf(element: Element): Element[] {
  const labelledBy = referenced(element, 'aria-labelledby');
  if (labelledBy.length) return labelledBy;
  if (element.matches('fieldset')) return Array.from(element.children).filter((child) => child.matches('legend'));
  return Array.from((element as HTMLInputElement).labels ?? []);
}

const NAMED_BY_CONTENT = 'button, [role="checkbox"], [role="radio"], [role="switch"]';

/** The accessible name of a control or a group, without text that a style sheet generates. */
export function nameOf(element: Element): string {
  return (
    squash(labelsOf(element).map(textOf).join(' ')) ||
    squash(element.getAttribute('aria-label')) ||
    (element.matches(NAMED_BY_CONTENT) ? textOf(element) : '') ||
    squash(element.getAttribute('title')) ||
    squash(element.getAttribute('placeholder'))
  );
}

/** How a message refers to an element: by its name where it has one. */
export function mention(element: Element): string {
  const name = nameOf(element);
  return name ? quote(name) : `<${element.localName}>`;
}
