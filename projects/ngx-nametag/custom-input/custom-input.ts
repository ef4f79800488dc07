import {
  ChangeDetectionStrategy,
  Component,
  Input,
  WritableSignal,
  booleanAttribute,
  input,
  model,
} from '@angular/core';
import { AbstractControl } from '@angular/forms';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { BoundControl, ClearButton, Field, TextEntry, backWithSignal, drawTextAttributes } from 'ngx-nametag/internal';

/**
 * A native text input with its label, hints and errors. Content marked `ntPrefix` or `ntSuffix`
 * goes inside its box.
 */
@Component({
  selector: 'nt-custom-input',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ClearButton, NtErrors, NtHint, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  template: `
    @if (label) {
      <label
        class="nt-label"
        [attr.data-nt-optional]="field.text('optional')"
        [for]="controlId()"
        [textContent]="label"
      ></label>
    }
    <ng-content select="[ntLabel]" />
    <ng-content select="[ntLabelSuffix]" />
    @if (hint) {
      <nt-hint [textContent]="hint" />
    }
    <ng-content />
    @if (fieldErrors.early || fieldErrors.messages().length) {
      <nt-errors />
    }
    <div class="nt-box">
      <ng-content select="[ntPrefix]" />
      <input class="nt-input" [attr.type]="type" [ntText]="value()" (ntTextChange)="edit($event)" (blur)="leave()" />
      @if (clearable() && value()) {
        <button ntClear [attr.aria-label]="field.text('clear')"></button>
      }
      <ng-content select="[ntSuffix]" />
    </div>
  `,
})
export class NtCustomInput extends BoundControl<string> implements FormValueControl<string> {
  readonly value = model('');
  /** A Reactive Forms control, bound with no forms directive or module in the app's template. */
  @Input() control?: AbstractControl | null;
  /** The native type: `text`, `email`, `tel`, `url`, `search` and so on. */
  @Input() type = 'text';
  @Input() autocomplete?: string | null;
  @Input() inputmode?: string | null;
  @Input() placeholder?: string | null;
  @Input() enterkeyhint?: string | null;
  @Input() autocapitalize?: string | null;
  /** Shows a button that empties the box. */
  readonly clearable = input(false, { transform: booleanAttribute });

  static {
    backWithSignal(this.prototype, [
      'control',
      'type',
      'autocomplete',
      'inputmode',
      'placeholder',
      'enterkeyhint',
      'autocapitalize',
    ]);
  }

  constructor() {
    super();
  }

  protected get model(): WritableSignal<string> {
    return this.value;
  }

  override ngDoCheck(): void {
    this.connection.useModel(this.control);
    super.ngDoCheck();
  }

  /** With no model to judge it, an address is judged as the browser would. */
  protected override validate(value: string | null, required: boolean): readonly NtValidationError[] {
    if (!value || this.field.isBound()) return super.validate(value, required);
    // The native input may not have been given the value yet.
    const probe = Object.assign(this.field.host.ownerDocument.createElement('input'), { type: this.type, value });
    return probe.validity?.typeMismatch ? [{ kind: this.type }] : [];
  }

  protected override draw(): void {
    drawTextAttributes(this.field, this);
  }
}
