let frame: HTMLElement | undefined;

/** Draws a frame around the element, and gives the part of the viewport around it. */
export function spotlight(element: Element): { x: number; y: number; width: number; height: number } {
  element.scrollIntoView({ block: 'center', behavior: 'instant' });
  const box = element.getBoundingClientRect();
  let { x, y } = box;
  for (
    let outer = element.ownerDocument.defaultView?.frameElement;
    outer;
    outer = outer.ownerDocument.defaultView?.frameElement
  ) {
    x += outer.getBoundingClientRect().x;
    y += outer.getBoundingClientRect().y;
  }
  // An outline on the element would not do: styled checkboxes are transparent. A popover also lies above dialogs.
  frame = document.documentElement.appendChild(document.createElement('nametag-spotlight'));
  frame.popover = 'manual';
  frame.style.cssText = `all: initial; position: fixed; left: ${x}px; top: ${y}px; width: ${box.width}px;
    height: ${box.height}px; outline: 3px solid #d6009a; outline-offset: 2px`;
  frame.showPopover();

  const width = Math.min(Math.max(box.width + 120, 560), innerWidth);
  const height = Math.min(box.height + 140, innerHeight);
  const clamp = (value: number, most: number): number => Math.max(0, Math.min(value, most));
  return { x: clamp(x - 60, innerWidth - width), y: clamp(y - 70, innerHeight - height), width, height };
}

export function endSpotlight(): void {
  frame?.remove();
}
