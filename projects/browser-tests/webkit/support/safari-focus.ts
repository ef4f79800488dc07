/**
 * Runs in the page. Safari on macOS gives no focus to a button, link, checkbox or radio that is clicked, unless it
 * has a `tabindex`. Focus goes to the nearest ancestor that takes it, or else to nothing. WebKitGTK does focus them.
 */
export function imitateSafariFocus(): void {
  const PASSED_OVER = ':is(button, a, [type=checkbox], [type=radio], [type=color], [type=file]):not([tabindex])';

  // Both listen on the window, so that the page's own listeners have had their turn.
  addEventListener('mousedown', (event) => {
    const pressed = (event.target as Element).closest(PASSED_OVER);
    if (!pressed || event.defaultPrevented) return;
    event.preventDefault();
    const ancestor = pressed.closest<HTMLElement>('[tabindex], dialog');
    if (ancestor) ancestor.focus({ preventScroll: true });
    else (document.activeElement as HTMLElement).blur();
  });

  addEventListener('click', (event) => {
    const control = (event.target as Element).closest('label')?.control;
    if (!control?.matches(PASSED_OVER) || control === event.target || event.defaultPrevented) return;
    event.preventDefault();
    control.click();
  });
}
