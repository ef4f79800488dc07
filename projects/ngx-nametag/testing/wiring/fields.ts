import { elementsIn, groupBy, isExposed, lineage, scopeOf } from './tree';

const ROLES = ['checkbox', 'combobox', 'listbox', 'radio', 'searchbox', 'slider', 'spinbutton', 'switch', 'textbox'];
const NOT_FIELDS = ['hidden', 'submit', 'reset', 'button', 'image'];

export const CONTROL = [
  `input${NOT_FIELDS.map((type) => `:not([type="${type}"])`).join('')}`,
  'select',
  'textarea',
  ...ROLES.map((role) => `[role="${role}"]`),
].join(', ');
export const RADIO = 'input[type="radio"], [role="radio"]';
export const CHOICE = `${RADIO}, input[type="checkbox"], [role="checkbox"], [role="switch"]`;
export const GROUP = 'fieldset:not([role="none"]):not([role="presentation"]), [role="group"], [role="radiogroup"]';

/** One question: a single control, or the options of a radio or checkbox group. */
export interface Field {
  controls: Element[];
  /** The groups around it, from the inside out. */
  groups: Element[];
}

export function controlsIn(root: Node): Element[] {
  return elementsIn(root).filter((element) => element.matches(CONTROL) && isExposed(element));
}

export function groupsAround(element: Element): Element[] {
  return lineage(element).filter((each) => each !== element && each.matches(GROUP));
}

/** Native options that the browser treats as one set: the same type and name in the same form. */
export function nativeSets(controls: Element[]): HTMLInputElement[][] {
  const named = controls.filter((each) => each.matches('input[name]:not([name=""])')) as HTMLInputElement[];
  return Array.from(groupBy(named, (input) => input.form ?? scopeOf(input)).values()).flatMap((inputs) =>
    Array.from(groupBy(inputs, (input) => `${input.type} ${input.name}`).values()),
  );
}

export function fieldsOf(controls: Element[]): Field[] {
  const sets = new Map<Element, unknown>();
  for (const set of nativeSets(controls.filter((control) => control.matches(CHOICE)))) {
    if (set.length > 1) set.forEach((option) => sets.set(option, set));
  }
  const keyOf = (control: Element): unknown =>
    sets.get(control) ?? (control.matches(RADIO) ? groupsAround(control)[0] : undefined) ?? control;
  return Array.from(groupBy(controls, keyOf).values(), (options) => ({
    controls: options,
    groups: groupsAround(options[0]),
  }));
}

/** The element that stands for a field in a report. */
export function faceOf({ controls, groups }: Field): Element {
  return controls.length > 1 ? (groups[0] ?? controls[0]) : controls[0];
}

export function hasAriaInvalid(element: Element): boolean {
  return !['', 'false', 'undefined'].includes(element.getAttribute('aria-invalid')?.trim().toLowerCase() ?? '');
}

export function isMarkedInvalid({ controls, groups }: Field): boolean {
  return controls.some(hasAriaInvalid) || (controls[0].matches(CHOICE) && groups.slice(0, 1).some(hasAriaInvalid));
}

export function isRequired({ controls, groups }: Field): boolean {
  return [...controls, ...groups.slice(0, 1)].some((each) => each.matches('[required], [aria-required="true"]'));
}

export function isEmpty({ controls }: Field): boolean {
  return controls.every((control) => {
    const native = control as HTMLInputElement;
    if (control.matches(CHOICE)) return !native.checked && control.getAttribute('aria-checked') !== 'true';
    if (control.matches('input, select, textarea')) return !native.value;
    if (control.matches('[role="listbox"]')) return !control.querySelector('[aria-selected="true"]');
    return !control.textContent?.trim() && !control.hasAttribute('aria-valuenow');
  });
}
