import { ChangeDetectionStrategy, Component, Input, WritableSignal, input, model } from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { leavesGroup, setAttribute } from 'ngx-nametag/helpers';
import { BoundControl, Field, OptionFields, backWithSignal } from 'ngx-nametag/internal';
import { reportRefusedNo } from './refused-no';

/** A named set of radios, whose value is that of the chosen one. */
@Component({
  selector: 'nt-radio-group',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint],
  providers: [UNIQUE_ID_PROVIDER, Field],
  host: { class: 'nt-group', role: 'radiogroup', '(focusout)': 'onFocusOut($event)' },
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
export class NtRadioGroup<T = unknown> extends BoundControl<T> implements FormValueControl<T> {
  /** The `value` of the chosen radio. Null until there is one. */
  readonly value = model<T>(null as T);
  /** How the options are laid out: one under another, in a row, or as joined buttons. */
  readonly appearance = input<'list' | 'inline' | 'segmented'>('list');
  /** Says whether two values are the same option. It is not called with null. */
  @Input() compareWith: (a: NonNullable<T>, b: NonNullable<T>) => boolean = Object.is;

  static {
    backWithSignal(this.prototype, ['compareWith']);
  }

  private readonly options = new OptionFields(this.field);

  constructor() {
    super();
    this.field.join({ element: this.field.host as HTMLElement });
  }

  protected get model(): WritableSignal<T> {
    return this.value;
  }

  /** Focuses the chosen radio, or else the first enabled one. */
  override focus(options?: FocusOptions): void {
    const inputs = this.options.inputs();
    (inputs.find((radio) => radio.checked) ?? inputs[0])?.focus(options);
  }

  /** @internal */
  admit(option: Field): void {
    option.join({ group: this.field });
    this.options.add(option);
  }

  /** @internal */
  choose(option: unknown): void {
    this.edit(option as T);
  }

  /** @internal */
  has(option: unknown): boolean {
    const value = this.value();
    return Object.is(value, option) || (value != null && option != null && this.compareWith(value, option as T & {}));
  }

  protected onFocusOut(event: FocusEvent): void {
    if (leavesGroup(event)) this.leave();
  }

  protected override draw(host: HTMLElement): void {
    // ARIA has this state on the group, and not on a radio.
    setAttribute(host, 'aria-readonly', this.field.readonly());
    if (typeof ngDevMode === 'undefined' || ngDevMode) reportRefusedNo(this.field);
  }

  protected override validate(value: T | null, required: boolean): readonly NtValidationError[] {
    // "No" is an answer.
    return super.validate((value === false || value) as T, required);
  }
}
