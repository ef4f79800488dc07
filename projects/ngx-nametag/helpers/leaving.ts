import { untracked } from '@angular/core';
import { leavesGroup } from './events';

/** Calls back whenever focus leaves an element from something inside it. */
export function onLeaving(container: HTMLElement, callback: () => void): void {
  let isLabelPressed = false;
  // A press on a label takes focus away until the click gives it to that label's input.
  container.addEventListener('mousedown', ({ target }) => {
    isLabelPressed = !!(target as Element).closest('label');
    if (!isLabelPressed) return;
    setTimeout(() => {
      isLabelPressed = false;
    });
  });
  container.addEventListener('focusout', (event) => {
    // Chromium blurs an element that is being removed, which is in the middle of a render.
    if (!isLabelPressed && leavesGroup(event)) untracked(callback);
  });
}
