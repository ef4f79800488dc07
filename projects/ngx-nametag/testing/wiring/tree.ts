// Nodes may belong to another frame, so nothing here uses `instanceof`.

export function isElement(node: Node): node is Element {
  return node.nodeType === 1;
}

/** Children as they are rendered: through open shadow roots and slots. */
export function childrenOf(node: Node): Node[] {
  const assigned = (node as HTMLSlotElement).assignedNodes?.();
  return assigned?.length ? assigned : Array.from(((node as Element).shadowRoot ?? node).childNodes);
}

export function parentOf(node: Node): Element | null {
  return (node as Element).assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;
}

/** The root and every element under it, in reading order. */
export function elementsIn(root: Node, found: Element[] = []): Element[] {
  if (isElement(root)) found.push(root);
  for (const child of childrenOf(root)) if (isElement(child)) elementsIn(child, found);
  return found;
}

/** The element, then its ancestors from the inside out. */
export function lineage(element: Element): Element[] {
  const found: Element[] = [];
  for (let next: Element | null = element; next; next = parentOf(next)) found.push(next);
  return found;
}

export function contains(outer: Element, inner: Element): boolean {
  return lineage(inner).includes(outer);
}

/** The document, shadow root or detached fragment within which the element's ids resolve. */
export function scopeOf(element: Element): ParentNode {
  return element.getRootNode() as Node & ParentNode;
}

export function findById(from: Element, id: string): Element | null {
  const scope = scopeOf(from);
  if ('getElementById' in scope) return (scope as Document).getElementById(id);
  return elementsIn(scope).find((element) => element.getAttribute('id') === id) ?? null;
}

export function idsIn(element: Element, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? [];
}

const REFLECTED = {
  'aria-labelledby': 'ariaLabelledByElements',
  'aria-describedby': 'ariaDescribedByElements',
  'aria-errormessage': 'ariaErrorMessageElements',
} as const;

/** The elements that an ARIA relation points at, whether set by id or as a property. */
export function referenced(element: Element, attribute: keyof typeof REFLECTED): Element[] {
  const ids = idsIn(element, attribute);
  if (ids.length) return ids.flatMap((id) => findById(element, id) ?? []);
  return Array.from((element as unknown as Record<string, Element[] | null>)[REFLECTED[attribute]] ?? []);
}

export function styleOf(element: Element): CSSStyleDeclaration | undefined {
  return element.ownerDocument.defaultView?.getComputedStyle(element);
}

export function isRendered(element: Element): boolean {
  if (element.checkVisibility?.({ visibilityProperty: true })) return true;
  const style = styleOf(element);
  if (style?.visibility === 'hidden' || style?.visibility === 'collapse') return false;
  // A browser's "no" is final, except for `display: contents`. In jsdom there is only the style sheet to go by.
  if ('checkVisibility' in (element as object) && element.isConnected && style?.display !== 'contents') return false;
  return !lineage(element).some(
    (each) => (styleOf(each)?.display || (each.hasAttribute('hidden') && 'none')) === 'none',
  );
}

/** Whether assistive technology can reach the element. */
export function isExposed(element: Element): boolean {
  return !lineage(element).some((each) => each.matches('[aria-hidden="true"], [inert]')) && isRendered(element);
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}
