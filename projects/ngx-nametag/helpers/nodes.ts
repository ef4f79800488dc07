/** The host of a directive on `<ng-container>` is a comment. */
export function isElement(node: Node): node is HTMLElement {
  return 'tagName' in node;
}

/**
 * A comparator for `sort`, which passes the later of two nodes that are in order as `a`. Chromium
 * searches backwards from the argument, so asked the other way round it would pass every earlier sibling.
 */
export function pageOrder(a: Node, b: Node): number {
  if (b.nextSibling === a) return 1;
  return b.compareDocumentPosition(a) & b.DOCUMENT_POSITION_PRECEDING ? -1 : 1;
}

export function textOf(node: Node | null | undefined): string {
  return node?.textContent?.replace(/\s+/g, ' ').trim() ?? '';
}

/** The document or shadow root that a node is in. The server's DOM has no `getRootNode`. */
export function rootOf(node: Node): Document | ShadowRoot {
  return (node.getRootNode?.() ?? node.ownerDocument) as Document | ShadowRoot;
}

/** The element with an id, as seen from a node that may be in a shadow root, or off the page. */
export function findId(id: string, from: Node): HTMLElement | null {
  return rootOf(from).getElementById?.(id) ?? null;
}

/** The element that holds what is declared inside a host: for an `<ng-container>`, the one around it. */
export function containerOf(host: Node): HTMLElement | null {
  return isElement(host) ? host : host.parentElement;
}
