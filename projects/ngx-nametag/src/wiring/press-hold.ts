import { FieldErrors } from '../field/field-errors';
import { fieldsAround } from '../field/find-fields';

/** What starts a press, and whatever may be the first sign that it has ended. */
export const PRESS_EVENTS = ['mousedown', 'mouseup', 'dragend', 'keydown'];

let holding: FieldErrors[] = [];

/**
 * Pressing a button or a label blurs a field, and an error that came or went then would move the
 * target from under the pointer. So the focused field keeps what it shows until the press ends.
 */
export function holdErrorsDuringPress(event: Event): void {
  for (const errors of holding) errors.note({ held: undefined });
  holding = [];
  if (event.type !== 'mousedown') return;
  // A context menu and a select's list would swallow the mouseup.
  if ((event as MouseEvent).button || (event.composedPath()[0] as Element).tagName === 'SELECT') return;
  let focused = (event.currentTarget as Document).activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  holding = fieldsAround(focused).flatMap((field) => field.value?.errors ?? []);
  for (const errors of holding) errors.note({ held: errors.shown() });
}
