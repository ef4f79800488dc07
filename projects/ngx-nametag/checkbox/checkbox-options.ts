import { InjectionToken } from '@angular/core';
import { ɵField as Field } from 'ngx-nametag';

export interface CheckboxOption {
  optionValue(): unknown;
  exclusive(): boolean;
}

/** What a checkbox asks of its group. */
export interface CheckboxOptions {
  readonly field: Field;
  readonly members: Set<CheckboxOption>;
  name(): string;
  has(value: unknown): boolean;
  set(option: CheckboxOption, on: boolean): void;
}

/** A token rather than the group's class, so that an app with no group does not bundle one. */
export const CHECKBOX_OPTIONS = new InjectionToken<CheckboxOptions>('NT_CHECKBOX_OPTIONS');
