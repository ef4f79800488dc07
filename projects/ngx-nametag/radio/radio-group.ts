import {
  ChangeDetectionStrategy,
  Component,
  InjectionToken,
  OnDestroy,
  WritableSignal,
  inject,
  input,
  model,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import {
  NtErrors,
  NtHint,
  NtLabel,
  NtValidationError,
  UNIQUE_ID_PROVIDER,
  ɵBoundControl as BoundControl,
  ɵField as Field,
  ɵleavesGroup as leavesGroup,
  ɵoptionInputs as optionInputs,
} from 'ngx-nametag';
import { NativeName } from './native-name';

/** What a radio asks of its group. */
export interface RadioOptions {
  readonly field: Field;
  readonly name: NativeName;
  has(value: unknown): boolean;
  choose(value: unknown): void;
}

export const RADIO_OPTIONS = new InjectionToken<RadioOptions>('NT_RADIO_OPTIONS');

/** A named set of radios, whose value is that of the chosen one. */
@Component({
  selector: 'nt-radio-group',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint, NtLabel],
  providers: [
    UNIQUE_ID_PROVIDER,
    Field,
    { provide: RADIO_OPTIONS, useFactory: (): RadioOptions => inject(NtRadioGroup).options },
  ],
  host: { class: 'nt-group', role: 'radiogroup', '(focusout)': 'onFocusOut($event)' },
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
export class NtRadioGroup<T = unknown> extends BoundControl<T> implements FormValueControl<T>, OnDestroy {
  /** The `value` of the chosen radio. Null until there is one. */
  readonly value = model<T>(null as T);
  /** Says whether two values are the same option. It is not called with null. */
  readonly compareWith = input<(a: NonNullable<T>, b: NonNullable<T>) => boolean>(Object.is);

  private readonly options: RadioOptions = {
    field: this.field,
    name: new NativeName(this.field),
    has: (option) => {
      const value = this.value();
      return (
        Object.is(value, option) || (value != null && option != null && this.compareWith()(value, option as T & {}))
      );
    },
    choose: (option) => (this.readonly() ? this.field.redraw() : this.edit(option as T)),
  };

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

  ngOnDestroy(): void {
    this.options.name.claim('');
  }

  protected override draw(host: HTMLElement): void {
    this.options.name.claim(this.name());
    // ARIA has this state on the group, and not on a radio.
    if (this.readonly()) host.setAttribute('aria-readonly', 'true');
    else host.removeAttribute('aria-readonly');
  }

  protected onFocusOut(event: FocusEvent): void {
    if (leavesGroup(event)) this.leave();
  }

  protected override validate(value: T | null, required: boolean): readonly NtValidationError[] {
    // "No" is an answer.
    return super.validate((value === false || value) as T, required);
  }
}
