import { ChangeDetectionStrategy, Component, WritableSignal, inject, input, model } from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import {
  NtErrors,
  NtHint,
  NtLabel,
  UNIQUE_ID_PROVIDER,
  ɵField as Field,
  ɵValidatingControl as ValidatingControl,
  ɵleavesGroup as leavesGroup,
  ɵoptionInputs as optionInputs,
} from 'ngx-nametag';
import { CHECKBOX_OPTIONS, CheckboxOption, CheckboxOptions } from './checkbox-options';

/** A named set of checkboxes, whose value lists the `optionValue` of each ticked one. */
@Component({
  selector: 'nt-checkbox-group',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint, NtLabel],
  providers: [
    UNIQUE_ID_PROVIDER,
    Field,
    { provide: CHECKBOX_OPTIONS, useFactory: (): CheckboxOptions => inject(NtCheckboxGroup).options },
  ],
  host: { class: 'nt-group', role: 'group', '(focusout)': 'onFocusOut($event)' },
  template: `
    @if (label()) {
      <span ntLabel>{{ label() }}</span>
    }
    <ng-content select="[ntLabel]" />
    @if (hint()) {
      <nt-hint>{{ hint() }}</nt-hint>
    }
    <ng-content select="nt-hint, nt-error, nt-errors" />
    @if (fieldErrors.messages().length) {
      <nt-errors />
    }
    <ng-content />
  `,
})
export class NtCheckboxGroup<T = unknown> extends ValidatingControl<T[]> implements FormValueControl<T[]> {
  /** In the order of ticking. Values that no checkbox stands for are kept. */
  readonly value = model<T[]>([]);
  /** Says whether two values are the same option. It is not called with null. */
  readonly compareWith = input<(a: T, b: T) => boolean>(Object.is);

  private readonly options: CheckboxOptions = {
    field: this.field,
    members: new Set(),
    name: () => this.name(),
    has: (value) => this.values().some((chosen) => this.same(chosen, value)),
    set: (option, on) => this.set(option, on),
  };

  constructor() {
    super();
    this.field.element = this.field.host as HTMLElement;
    this.field.answered = (): boolean => this.values().length > 0;
  }

  protected get model(): WritableSignal<T[]> {
    return this.value;
  }

  /** Focuses the first enabled checkbox. */
  override focus(options?: FocusOptions): void {
    optionInputs(this.field)[0]?.focus(options);
  }

  protected onFocusOut(event: FocusEvent): void {
    if (leavesGroup(event)) this.leave();
  }

  private values(): T[] {
    const value = this.value();
    return Array.isArray(value) ? value : [];
  }

  private same(a: T, b: unknown): boolean {
    return Object.is(a, b) || (a != null && b != null && this.compareWith()(a, b as T));
  }

  private set(option: CheckboxOption, on: boolean): void {
    const value = option.optionValue() as T;
    const exclusive = on ? [...this.options.members].filter((member) => member.exclusive()) : [];
    const dropped = [value, ...exclusive.map((member) => member.optionValue())];
    const kept = this.values().filter((chosen) => !dropped.some((other) => this.same(chosen, other)));
    this.edit(!on ? kept : option.exclusive() ? [value] : [...kept, value]);
  }
}
