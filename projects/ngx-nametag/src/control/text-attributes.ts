import { setAttribute } from '../field/dom';
import { Field } from '../field/field-registry';

const PASSED = ['name', 'autocomplete', 'inputmode', 'placeholder', 'enterkeyhint', 'autocapitalize'] as const;

/** Passes on to a native text input those of these inputs that its control has, and its states. */
export function drawTextAttributes(field: Field): void {
  const element = field.element as HTMLElement;
  const control = field.control as Partial<Record<(typeof PASSED)[number], () => unknown>>;
  for (const name of PASSED) if (control[name]) setAttribute(element, name, `${control[name]() ?? ''}`);
  element.toggleAttribute('disabled', field.disabled());
  element.toggleAttribute('readonly', field.readonly());
}
