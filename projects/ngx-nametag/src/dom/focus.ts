const FOCUSABLE = 'input:not([type="hidden"]), select, textarea, button, a[href], [tabindex], [contenteditable]';
const TAKES_ENTRY = 'input, select, textarea, [role], [contenteditable]';

/** The elements inside another that Tab can reach when they are enabled, in page order. */
export function tabStopsIn(container: Element): HTMLElement[] {
  const focusable = Array.from(container.querySelectorAll<HTMLElement>(FOCUSABLE));
  return focusable.filter((element) => element.getAttribute('tabindex') !== '-1');
}

/** The element through which a person uses a component: its host, or else the input inside it, rather than a button. */
export function focusTargetOf(host: HTMLElement): HTMLElement | undefined {
  if (host.matches(FOCUSABLE) && host.getAttribute('tabindex') !== '-1') return host;
  const stops = tabStopsIn(host);
  const chosen = stops.find((stop) => (stop as HTMLInputElement).type === 'radio' && stop.matches(':checked'));
  return chosen ?? stops.find((stop) => stop.matches(TAKES_ENTRY)) ?? stops[0];
}
