import { ChangeDetectionStrategy, Component, WritableSignal, input, model } from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { leavesGroup } from 'ngx-nametag/helpers';
import { BoundControl, Field, OptionFields, reportToSignalForms } from 'ngx-nametag/internal';
import { CHECKBOX_GROUP, CheckboxOption } from './group-token';

/** A named set of checkboxes, whose value lists the `optionValue` of each ticked one. */
@Component({
  selector: 'nt-checkbox-group',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint],
  providers: [UNIQUE_ID_PROVIDER, Field, { provide: CHECKBOX_GROUP, useExisting: NtCheckboxGroup }],
  host: { class: 'nt-group', role: 'group', '(focusout)': 'onFocusOut($event)' },
  template: `
    @if (label) {
      <span
        class="nt-label"
        [attr.data-nt-optional]="field.text('optional')"
        [id]="field.id + '-label'"
        [textContent]="label"
      ></span>
    }
    <ng-content select="[ntLabel]" />
    <ng-content select="[ntLabelSuffix]" />
    @if (hint) {
      <nt-hint [textContent]="hint" />
    }
    <ng-content select="nt-hint, nt-error, nt-errors" />
    @if (fieldErrors.messages().length) {
      <nt-errors />
    }
    <div class="nt-options" [attr.data-appearance]="appearance()"><ng-content /></div>
  `,
})
export class NtCheckboxGroup<T = unknown> extends BoundControl<T[]> implements FormValueControl<T[]> {
  /** In the order of ticking. Values that no checkbox stands for are kept. */
  readonly value = model<T[]>([]);
  /** How the options are laid out: one under another, in a row, or as joined buttons. */
  readonly appearance = input<'list' | 'inline' | 'segmented'>('list');
  /** Says whether two values are the same option. It is not called with null. */
  readonly compareWith = input<(a: T, b: T) => boolean>(Object.is);

  /** @internal */
  readonly options = new OptionFields(this.field);

  constructor() {
    super();
    this.field.join({ element: this.field.host as HTMLElement });
    reportToSignalForms();
  }

  protected get model(): WritableSignal<T[]> {
    return this.value;
  }

  /** Focuses the first enabled checkbox. */
  override focus(options?: FocusOptions): void {
    this.options.inputs()[0]?.focus(options);
  }

  /** @internal */
  has(value: unknown): boolean {
    return this.values().some((chosen) => this.same(chosen, value));
  }

  /** @internal */
  isAnswered(): boolean {
    return this.values().length > 0;
  }

  /** @internal */
  choose({ optionValue, exclusive }: CheckboxOption, checked: boolean): void {
    const value = optionValue as T;
    if (!checked) this.edit(this.without([value]));
    else if (exclusive) this.edit([value]);
    else this.edit([...this.without([value, ...this.exclusiveValues()]), value]);
  }

  protected onFocusOut(event: FocusEvent): void {
    if (leavesGroup(event)) this.leave();
  }

  private without(dropped: readonly unknown[]): T[] {
    return this.values().filter((chosen) => !dropped.some((other) => this.same(chosen, other)));
  }

  private exclusiveValues(): unknown[] {
    const options = this.options.all().map((field) => field.control as CheckboxOption);
    return options.filter((option) => option.exclusive).map((option) => option.optionValue);
  }

  private values(): T[] {
    const value = this.value();
    return Array.isArray(value) ? value : [];
  }

  private same(a: T, b: unknown): boolean {
    return Object.is(a, b) || (a != null && b != null && this.compareWith()(a, b as T));
  }
}
