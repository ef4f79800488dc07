/** Whether two nodes are in one tree, which an id reference between them needs. */
export function inOneTree(a: Node, b: Node): boolean {
  return !(a.compareDocumentPosition(b) & 1); // DOCUMENT_POSITION_DISCONNECTED
}

/** A comparator for `sort`. */
export function pageOrder(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & 4 ? -1 : 1; // DOCUMENT_POSITION_FOLLOWING
}

/** Writes an attribute if it differs. `true` is written as "true"; `false` and empty text remove it. */
export function setAttribute(element: Element, name: string, value: string | boolean | null | undefined): void {
  const text = value ? `${value}` : null;
  if (element.getAttribute(name) === text) return;
  if (text) element.setAttribute(name, text);
  else element.removeAttribute(name);
}

export function splitIds(list: string | null | undefined): string[] {
  return list?.match(/\S+/g) ?? [];
}

export function textOf(node: Node | null | undefined): string {
  return node?.textContent?.replace(/\s+/g, ' ').trim() ?? '';
}
