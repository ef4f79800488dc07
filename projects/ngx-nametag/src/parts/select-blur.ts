import { leavesGroup } from 'ngx-nametag/helpers';

/**
 * The options of a themed list take focus themselves, so opening it blurs the select. A forms directive
 * would call that touched, and the field would show an error. This keeps `blur` for when the select is left.
 */
export function blurOnlyOnLeaving(select: HTMLElement): void {
  const keepInside = (event: FocusEvent): void => {
    const staysInside = event.target === select && select.contains(event.relatedTarget as Node | null);
    if (staysInside) event.stopImmediatePropagation();
  };
  select.addEventListener('blur', keepInside, true);
  select.addEventListener('focusout', (event) => {
    if (event.target !== select && leavesGroup(event)) select.dispatchEvent(new FocusEvent('blur'));
  });
}
