const FOCUSABLE = 'input:not([type="hidden"]), select, textarea, button, a[href], [tabindex], [contenteditable]';
const TAKES_ENTRY = 'input, select, textarea, [role], [contenteditable]';
const GROUP = 'fieldset, [role="group"], [role="radiogroup"]';

/** Whether a `<label for>` can name it. */
export function isNativeControl(element: Element): boolean {
  return /^(INPUT|SELECT|TEXTAREA|BUTTON)$/.test(element.tagName);
}

export function isGroupElement(element: Element): boolean {
  return element.matches(GROUP);
}

export function groupAround(element: Element): HTMLElement | null {
  return element.closest(GROUP);
}

export function isRadio(element: Element): boolean {
  return element.matches('[type="radio"], [role="radio"]');
}

/** Whether Tab can reach an element while it is enabled. */
export function isTabStop(element: Element): boolean {
  return element.matches(FOCUSABLE) && element.getAttribute('tabindex') !== '-1';
}

/** The elements inside another that take an entry, which buttons and links do not, in page order. */
export function inputsIn(container: Element): HTMLElement[] {
  return tabStopsIn(container).filter((stop) => stop.matches(TAKES_ENTRY));
}

/** Where Tab and Shift+Tab enter a group, and its first input. Among radios, that may be any of the set. */
export function endsOf(group: HTMLElement): HTMLElement[] {
  const stops = tabStopsIn(group).filter((stop) => !stop.matches(':disabled'));
  const ends = [stops[0], stops.find((stop) => stop.matches(TAKES_ENTRY)), stops.at(-1)];
  const sets = ends.flatMap((end) => (end && isRadio(end) ? (end.getAttribute('name') ?? []) : []));
  return stops.filter((stop) => ends.includes(stop) || sets.includes(stop.getAttribute('name') ?? ''));
}

/** Whether an element is rendered where a person can get at it. Scrolling does not matter. */
export function isShown(element: HTMLElement): boolean {
  if (!element.isConnected || element.closest('[hidden], [inert], dialog:not([open])')) return false;
  return element.checkVisibility?.({ visibilityProperty: true }) ?? true;
}

/** Where a person starts on a component or a group: its host, or else an input inside it rather than a button. */
export function focusTargetOf(host: HTMLElement): HTMLElement {
  if (isTabStop(host)) return host;
  const all = [...inputsIn(host), ...tabStopsIn(host)];
  const first = all.find((stop) => !stop.matches(':disabled') && isShown(stop)) ?? all[0] ?? host;
  if (!isRadio(first)) return first;
  const name = first.getAttribute('name');
  return all.find((stop) => stop.matches(':checked') && stop.getAttribute('name') === name) ?? first;
}

/** Focuses a component or a group, which takes focus itself if nothing inside it can. */
export function focusInside(host: HTMLElement, options?: FocusOptions): void {
  const target = focusTargetOf(host);
  if (!target.matches(FOCUSABLE)) target.tabIndex = -1;
  target.focus(options);
}

function tabStopsIn(container: Element): HTMLElement[] {
  return Array.from(container.querySelectorAll<HTMLElement>(FOCUSABLE)).filter(isTabStop);
}
