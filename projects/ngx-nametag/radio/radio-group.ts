import { ChangeDetectionStrategy, Component, Input, WritableSignal, model } from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import {
  NtErrors,
  NtHint,
  NtValidationError,
  UNIQUE_ID_PROVIDER,
  ɵBoundControl as BoundControl,
  ɵField as Field,
  ɵoptionInputs as optionInputs,
  ɵsetAttribute as setAttribute,
} from 'ngx-nametag';

/** A named set of radios, whose value is that of the chosen one. */
@Component({
  selector: 'nt-radio-group',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint],
  providers: [UNIQUE_ID_PROVIDER, Field],
  host: {
    class: 'nt-group',
    role: 'radiogroup',
    '(focusout)': 'field.host.contains($any($event.relatedTarget)) || leave()',
  },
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
export class NtRadioGroup<T = unknown> extends BoundControl<T> implements FormValueControl<T> {
  /** The `value` of the chosen radio. Null until there is one. */
  readonly value = model<T>(null as T);
  /** Says whether two values are the same option. It is not called with null. */
  @Input() compareWith: (a: NonNullable<T>, b: NonNullable<T>) => boolean = Object.is;

  constructor() {
    super();
    this.field.element = this.field.host as HTMLElement;
  }

  protected get model(): WritableSignal<T> {
    return this.value;
  }

  /** Focuses the chosen radio, or else the first enabled one. */
  override focus(options?: FocusOptions): void {
    const inputs = optionInputs(this.field);
    (inputs.find((radio) => radio.checked) ?? inputs[0])?.focus(options);
  }

  /** @internal */
  has(option: unknown): boolean {
    const value = this.value();
    return Object.is(value, option) || (value != null && option != null && this.compareWith(value, option as T & {}));
  }

  protected override draw(host: HTMLElement): void {
    // ARIA has this state on the group, and not on a radio.
    setAttribute(host, 'aria-readonly', this.readonly());
  }

  protected override validate(value: T | null, required: boolean): readonly NtValidationError[] {
    // "No" is an answer.
    return super.validate((value === false || value) as T, required);
  }
}
