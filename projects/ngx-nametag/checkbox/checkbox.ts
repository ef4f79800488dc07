import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  OnChanges,
  booleanAttribute,
  inject,
  input,
  model,
  untracked,
} from '@angular/core';
import {
  NtErrors,
  NtHint,
  UNIQUE_ID_PROVIDER,
  ɵBaseCheckbox as BaseCheckbox,
  ɵField as Field,
  ɵNative as Native,
} from 'ngx-nametag';
import { CHECKBOX_OPTIONS, CheckboxOptions } from './checkbox-options';

/** A native checkbox with its label, hints and errors. With an `optionValue`, it is an option of its group. */
@Component({
  selector: 'nt-checkbox',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Native, NtErrors, NtHint],
  providers: [UNIQUE_ID_PROVIDER, Field],
  template: `
    <input ntNative type="checkbox" (change)="toggle($event)" (blur)="leave()" />
    @if (label()) {
      <label class="nt-label" [attr.for]="controlId()">{{ label() }}</label>
    }
    <ng-content select="[ntLabel]" />
    @if (hint()) {
      <nt-hint>{{ hint() }}</nt-hint>
    }
    <ng-content />
    @if (fieldErrors.messages().length) {
      <nt-errors />
    }
  `,
})
export class NtCheckbox extends BaseCheckbox implements OnChanges {
  /** Shows the box as mixed, whatever `checked` is. A click clears it. */
  readonly indeterminate = model(false);
  /** What this adds to the value of its `nt-checkbox-group`. */
  readonly optionValue = input<unknown>();
  /** In a group, makes this the "none of these" option: it and the others untick each other. */
  readonly exclusive = input(false, { transform: booleanAttribute });

  private readonly options = inject(CHECKBOX_OPTIONS, { optional: true });

  constructor() {
    super();
    const { options } = this;
    if (!options) return;
    options.members.add(this);
    inject(DestroyRef).onDestroy(() => options.members.delete(this));
  }

  ngOnChanges(): void {
    this.field.group = this.group()?.field;
  }

  protected override draw(input: HTMLInputElement): void {
    const group = this.group();
    if (group) {
      const on = group.has(this.optionValue());
      untracked(() => this.checked.set(on));
    }
    super.draw(input, this.name() || group?.name(), this.optionValue());
    input.indeterminate = booleanAttribute(this.indeterminate());
  }

  protected override edit(checked: boolean): void {
    this.indeterminate.set(false);
    this.group()?.set(this, checked);
    super.edit(checked);
  }

  /** A checkbox with no `optionValue`, such as "Select all", is in the group but not of it. */
  private group(): CheckboxOptions | null {
    return this.optionValue() === undefined ? null : this.options;
  }
}
