import { rootOf } from './nodes';

/** Whether an event happened before hydration and is being replayed. Angular then throws on `preventDefault`. */
export function isReplayed(event: Event): boolean {
  // Angular gives it a phase after the last that a live event has.
  return event.eventPhase > Event.BUBBLING_PHASE;
}

/** Whether a `focusout` takes focus out of the element that listens to it. */
export function leavesGroup({ target, currentTarget, relatedTarget }: FocusEvent): boolean {
  // When it is the window that loses focus, as to a file picker, the element keeps its own.
  const node = target as Node;
  if (!node.ownerDocument?.hasFocus() && rootOf(node).activeElement === node) return false;
  return !(currentTarget as Element).contains(relatedTarget as Node | null);
}

/** Whether a form is being submitted without validation, as by a "Save draft" button. */
export function isDraft({ submitter }: SubmitEvent): boolean {
  return !!submitter?.hasAttribute('formnovalidate');
}

/**
 * For `mousedown` on a part of a field that must not take focus. The press would leave the field, and an
 * error that came then would move the target from under the pointer.
 */
export function keepFocus(event: MouseEvent): void {
  if (!isReplayed(event)) event.preventDefault();
}
