import type { Field } from './field-registry';

/** Marks a control that the server rendered. Its value is the ids of the parts that were listed. */
export const SERVER_MARK = 'data-nt-server';

/** Whether a native input holds something other than what the server put in it. */
export function hasEntry(input: HTMLInputElement): boolean {
  return /checkbox|radio/.test(input.type)
    ? input.checked !== input.defaultChecked
    : input.value !== input.defaultValue;
}

/**
 * Keeps what a person entered before hydration, and hands it to the model as if it had just been
 * entered. Call it before anything is written to the element.
 *
 * @param restore Puts the entry back, for an element that a forms directive writes over.
 */
export function keepEarlyEntry(
  field: Field,
  element: HTMLElement,
  entered = hasEntry as (element: HTMLElement) => boolean,
  restore?: () => void,
): void {
  if (field.page.isServer) {
    element.setAttribute(SERVER_MARK, '');
  } else if (element.hasAttribute(SERVER_MARK) && entered(element)) {
    field.earlyEntries++;
    const stop = field.listen({
      onRender: () => {
        stop();
        // `ngModel` writes its first value in a microtask, which has to be over.
        queueMicrotask(() => {
          field.earlyEntries--;
          restore?.();
          element.dispatchEvent(new Event('change', { bubbles: true }));
          field.redraw();
        });
      },
    });
  }
}
