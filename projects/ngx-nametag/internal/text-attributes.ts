import { setAttribute } from 'ngx-nametag/helpers';
import { Field } from './core';

const PASSED = ['autocomplete', 'inputmode', 'placeholder', 'enterkeyhint', 'autocapitalize'] as const;

type TextControl = { name(): string } & Partial<Record<(typeof PASSED)[number], string | null>>;

/** Passes on to a native text input those of these plain inputs that its control has, and its states. */
export function drawTextAttributes(field: Field, control: TextControl): void {
  const element = field.element as HTMLElement;
  setAttribute(element, 'name', control.name());
  for (const name of PASSED) if (name in control) setAttribute(element, name, control[name]);
  element.toggleAttribute('disabled', field.disabled());
  element.toggleAttribute('readonly', field.readonly());
}
