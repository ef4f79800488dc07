import { rootOf } from './nodes';

/** Scrolls a box into view, unless all of it shows already, and never leaves it under a sticky header or footer. */
export function bringIntoView(box: HTMLElement, focused: Element | null): void {
  // The DOM of a unit test has no layout.
  if (!box.ownerDocument.elementFromPoint || isUncovered(box)) return;
  scroll(box, 'center');
  if (isUncovered(box)) return;
  // It is too tall, so its start is shown, where the label and the errors are.
  scroll(box, 'start');
  scrollFromUnderCover(box);
  if (focused && focused !== box && !isUncovered(focused)) scroll(focused, 'nearest');
}

/** Never smoothly, since the result is measured at once. */
function scroll(element: Element, block: ScrollLogicalPosition): void {
  element.scrollIntoView({ block, behavior: 'instant' });
}

function scrollFromUnderCover(box: HTMLElement): void {
  let cover = topmostAt(box, 'top');
  if (!cover || box.contains(cover)) return;
  while (cover.parentElement && !cover.parentElement.contains(box)) {
    if (/fixed|sticky/.test(getComputedStyle(cover).position)) break;
    cover = cover.parentElement;
  }
  const overlap = cover.getBoundingClientRect().bottom - box.getBoundingClientRect().top;
  // A margin works whichever ancestor it is that scrolls.
  const own = box.style.scrollMarginTop;
  box.style.scrollMarginTop = `${parseFloat(getComputedStyle(box).scrollMarginTop) + overlap}px`;
  scroll(box, 'start');
  box.style.scrollMarginTop = own;
}

function isUncovered(element: Element): boolean {
  return element.contains(topmostAt(element, 'top')) && element.contains(topmostAt(element, 'bottom'));
}

/** What a person sees just inside the middle of an edge: nothing, if that is outside the window. */
function topmostAt(element: Element, edge: 'top' | 'bottom'): Element | null {
  const { top, bottom, left, width } = element.getBoundingClientRect();
  return rootOf(element).elementFromPoint(left + width / 2, edge === 'top' ? top + 1 : bottom - 1);
}
