import { Field } from '../field/field';

/** Marks a control that the server rendered. Its value is the ids of the parts that were listed. */
export const SERVER_MARK = 'data-nt-server';

/** Whether a native input holds something other than what the server put in it. A select has no default to tell by. */
export function hasEntry({ type, checked, defaultChecked, value, defaultValue }: HTMLInputElement): boolean {
  if (/checkbox|radio/.test(type)) return checked !== defaultChecked;
  return defaultValue !== undefined && value !== defaultValue;
}

/** What a person entered into an element that a forms directive will write over. */
export interface EarlyEntry {
  readonly exists: boolean;
  restore(): void;
}

/**
 * Keeps what a person entered before hydration, and hands it to the model as if it had just been
 * entered. Call it in the element's first check, before anything is written to it.
 */
export function keepEarlyEntry(field: Field, element: HTMLElement, entry?: EarlyEntry): void {
  const isServed = element.hasAttribute(SERVER_MARK);
  if (field.isServer) {
    if (!isServed) element.setAttribute(SERVER_MARK, '');
  } else if (isServed && (entry?.exists ?? hasEntry(element as HTMLInputElement))) {
    field.earlyEntries++;
    const handOver = (): void => {
      field.earlyEntries--;
      entry?.restore();
      element.dispatchEvent(new Event('change', { bubbles: true }));
      field.redraw();
    };
    // Later in this check, `ngModel` queues a microtask that writes its first value. That has to be over.
    queueMicrotask(() => queueMicrotask(handOver));
  }
}
