import { holdErrors } from './held-errors';

/** A tick, and the presses that may lead to one. */
export const TICK_EVENTS = ['mousedown', 'keydown', 'change'];

/** Long enough for a browser to report a tick by itself. */
const TICK_MS = 150;

/** Whether the last press was of a real key. A script's `click()`, as in an app's test, must see its result at once. */
let isByKey = false;

/** When a key ticks a box and its error goes in the same instant, Orca may read the hint before "checked". */
export function holdErrorsAfterTick(event: Event): void {
  if (event.type !== 'change') {
    isByKey = event.type === 'keydown' && event.isTrusted;
  } else if (isByKey && (event.target as Element).matches(':checked:focus-visible[aria-invalid]')) {
    setTimeout(holdErrors(event.currentTarget as Document), TICK_MS);
  }
}
