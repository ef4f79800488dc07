import { InjectionToken } from '@angular/core';
import { OptionFields } from 'ngx-nametag/internal';

export interface CheckboxOption {
  readonly optionValue?: unknown;
  readonly exclusive?: boolean;
}

/** What a checkbox asks of its group. */
export interface CheckboxGroup {
  readonly options: OptionFields;
  name(): string;
  has(value: unknown): boolean;
  isAnswered(): boolean;
  choose(option: CheckboxOption, checked: boolean): void;
}

/** A token rather than the group's class, so that an app with no group does not bundle one. */
export const CHECKBOX_GROUP = new InjectionToken<CheckboxGroup>('');
