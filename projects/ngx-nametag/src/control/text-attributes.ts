import { setAttribute } from '../field/dom';
import { Field, FieldControl } from '../field/field-registry';

const PASSED = ['autocomplete', 'inputmode', 'placeholder', 'enterkeyhint', 'autocapitalize'] as const;

/** Passes on to a native text input those of these inputs that its control has, and its states. */
export function drawTextAttributes(field: Field): void {
  const element = field.element as HTMLElement;
  const control = field.control as FieldControl & Partial<Record<(typeof PASSED)[number], string | null>>;
  setAttribute(element, 'name', control.name?.());
  for (const name of PASSED) if (name in control) setAttribute(element, name, control[name]);
  element.toggleAttribute('disabled', field.disabled());
  element.toggleAttribute('readonly', field.readonly());
}
