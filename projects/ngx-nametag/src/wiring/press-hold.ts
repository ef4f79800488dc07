import { FieldErrors } from '../field/field-errors';
import { fieldsAround } from '../field/find-fields';

/** What starts a hold, and whatever may be the first sign that it has ended. */
export const PRESS_EVENTS = ['mousedown', 'mouseup', 'dragend', 'keydown', 'change'];

/** Long enough for a browser to report a tick by itself. */
const TICK_MS = 150;

let holding: FieldErrors[] = [];
/** Whether the last press was of a real key. A script's `click()`, as in an app's test, must see its result at once. */
let isByKey = false;

/**
 * Has the focused field keep the errors that it shows, for as long as a change would get in the way.
 *
 * - Pressing a button or a label blurs a field, and an error that came or went then would move the
 *   target from under the pointer.
 * - When a key ticks a box and its error goes in the same instant, Orca may read the hint before "checked".
 */
export function holdErrorsDuringPress(event: Event): void {
  const page = event.currentTarget as Document;
  if (event.type === 'change') {
    if (!isByKey || !(event.target as Element).matches(':checked:focus-visible[aria-invalid]')) return;
    const held = hold(page);
    setTimeout(() => held === holding && release(), TICK_MS);
    return;
  }
  isByKey = event.type === 'keydown' && event.isTrusted;
  release();
  if (event.type !== 'mousedown') return;
  // A context menu and a select's list would swallow the mouseup.
  if (!(event as MouseEvent).button && (event.composedPath()[0] as Element).tagName !== 'SELECT') hold(page);
}

function hold(page: Document): FieldErrors[] {
  let focused = page.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  release();
  holding = fieldsAround(focused).flatMap((field) => field.value?.errors ?? []);
  for (const errors of holding) errors.note({ held: errors.shown() });
  return holding;
}

function release(): void {
  for (const errors of holding) errors.note({ held: undefined });
  holding = [];
}
