import { elementsIn, isExposed, isRendered } from './wiring';

function frameDocument(element: Element): Document | null {
  return element.matches('iframe, frame') ? (element as HTMLIFrameElement).contentDocument : null;
}

/** The page's document, and those of its shown, same-origin frames. */
export function documents(from: Document = document): Document[] {
  const inner = elementsIn(from).flatMap(
    (element) => (frameDocument(element) && isExposed(element) && frameDocument(element)) || [],
  );
  return [from, ...inner.flatMap((each) => documents(each))];
}

function frames(): Element[] {
  return documents().flatMap((each) => elementsIn(each).filter((element) => element.matches('iframe, frame')));
}

export function foreignFrames(): Element[] {
  return frames().filter((frame) => !frameDocument(frame) && isRendered(frame));
}

/** The documents of the same-origin frames that `documents` leaves out. */
export function hiddenFrames(): Document[] {
  return frames().flatMap((frame) => (isExposed(frame) ? [] : (frameDocument(frame) ?? [])));
}

/** The element's shadow host, or its frame's element. */
export function outerOf(element: Element): Element | null {
  return (element.getRootNode() as ShadowRoot).host ?? element.ownerDocument.defaultView?.frameElement ?? null;
}

/** Follows selectors through shadow roots and frames, as axe reports them. */
export function resolvePath(path: string[]): Element | null {
  let scope: ParentNode | null = document;
  let element: Element | null = null;
  for (const selector of path) {
    element = scope?.querySelector(selector) ?? null;
    scope = element && (frameDocument(element) ?? element.shadowRoot);
  }
  return element;
}

export function focusedIn(scope: DocumentOrShadowRoot): Element | null {
  const active = scope.activeElement;
  return (active?.shadowRoot && focusedIn(active.shadowRoot)) ?? active;
}
