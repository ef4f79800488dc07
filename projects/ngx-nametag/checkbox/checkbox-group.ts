import { ChangeDetectionStrategy, Component, WritableSignal, input, model } from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import {
  NtErrors,
  NtHint,
  UNIQUE_ID_PROVIDER,
  ɵField as Field,
  ɵValidatingControl as ValidatingControl,
  ɵleavesGroup as leavesGroup,
  ɵoptionInputs as optionInputs,
} from 'ngx-nametag';
import { NtCheckbox } from './checkbox';
import { CHECKBOX_GROUP } from './group-token';

/** A named set of checkboxes, whose value lists the `optionValue` of each ticked one. */
@Component({
  selector: 'nt-checkbox-group',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint],
  providers: [UNIQUE_ID_PROVIDER, Field, { provide: CHECKBOX_GROUP, useExisting: NtCheckboxGroup }],
  host: { class: 'nt-group', role: 'group', '(focusout)': 'onFocusOut($event)' },
  template: `
    @if (label) {
      <span class="nt-label" [id]="field.id + '-label'" [textContent]="label"></span>
    }
    <ng-content select="[ntLabel]" />
    @if (hint) {
      <nt-hint [textContent]="hint" />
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

  constructor() {
    super();
    this.field.element = this.field.host as HTMLElement;
  }

  protected get model(): WritableSignal<T[]> {
    return this.value;
  }

  /** Focuses the first enabled checkbox. */
  override focus(options?: FocusOptions): void {
    optionInputs(this.field)[0]?.focus(options);
  }

  /**
   * A checkbox with no `optionValue`, such as "Select all", is in the group but not of it.
   *
   * @internal
   */
  admit(checkbox: NtCheckbox): Field | undefined {
    return checkbox.optionValue === undefined ? undefined : this.field;
  }

  /**
   * Ticks an option as the value says, and returns its native name.
   *
   * @internal
   */
  drawOption(checkbox: NtCheckbox, input: HTMLInputElement): string | undefined {
    // The group's test harness tells options from other checkboxes by this.
    if (!input.toggleAttribute('data-nt-option', !!this.admit(checkbox))) return undefined;
    checkbox.checked.set(this.values().some((chosen) => this.same(chosen, checkbox.optionValue)));
    // Once the group has an answer, none of its options is required any more.
    if (this.values().length && !checkbox.required()) input.removeAttribute('aria-required');
    return checkbox.name() || this.name();
  }

  /** @internal */
  choose(checkbox: NtCheckbox, checked: boolean): void {
    if (!this.admit(checkbox)) return;
    const value = checkbox.optionValue as T;
    const exclusive = [...this.field.page.fields].flatMap(({ group, control }) =>
      group === this.field && control instanceof NtCheckbox && control.exclusive ? [control.optionValue] : [],
    );
    const dropped = checked ? [value, ...exclusive] : [value];
    const kept = this.values().filter((chosen) => !dropped.some((other) => this.same(chosen, other)));
    this.edit(!checked ? kept : checkbox.exclusive ? [value] : [...kept, value]);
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
}
