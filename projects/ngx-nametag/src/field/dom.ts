/**
 * A comparator for `sort`, which passes the later of two nodes that are in order as `a`. Chromium
 * searches backwards from the argument, so asked the other way round it would pass every earlier sibling.
 */
export function pageOrder(a: Node, b: Node): number {
  return b.nextSibling !== a && b.compareDocumentPosition(a) & 2 ? -1 : 1; // DOCUMENT_POSITION_PRECEDING
}

/** Writes an attribute if it differs. `true` is written as "true"; `false` and empty text remove it. */
export function setAttribute(element: Element, name: string, value: string | boolean | null | undefined): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

export function splitIds(list: string | null | undefined): string[] {
  return list?.match(/\S+/g) ?? [];
}

export function textOf(node: Node | null | undefined): string {
  return node?.textContent?.replace(/\s+/g, ' ').trim() ?? '';
}

/** The element with an id, as seen from a node that may be in a shadow root. The server's DOM has none. */
export function findId(id: string, from: Node): HTMLElement | null {
  return ((from.getRootNode?.() ?? from.ownerDocument) as Document).getElementById?.(id) ?? null;
}

/** Whether an event happened before hydration and is being replayed. Angular then throws on `preventDefault`. */
export function isReplayed(event: Event): boolean {
  return event.eventPhase > 3; // BUBBLING_PHASE, the last that a live event has
}
