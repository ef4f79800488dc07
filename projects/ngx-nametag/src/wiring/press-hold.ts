import { holdErrors, releaseErrors } from './held-errors';

/** What starts a press, and whatever may be the first sign that it has ended. */
export const PRESS_EVENTS = ['mousedown', 'mouseup', 'dragend', 'keydown'];

/** Pressing a button or a label blurs a field. An error that came or went then would move the target from under the pointer. */
export function holdErrorsDuringPress(event: Event): void {
  releaseErrors();
  if (event.type !== 'mousedown') return;
  // A context menu and a select's list would swallow the mouseup.
  if ((event as MouseEvent).button || (event.composedPath()[0] as Element).tagName === 'SELECT') return;
  holdErrors(event.currentTarget as Document);
}
