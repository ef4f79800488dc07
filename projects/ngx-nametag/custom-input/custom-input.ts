import { ChangeDetectionStrategy, Component, WritableSignal, input, model } from '@angular/core';
import { AbstractControl, FormControl, ReactiveFormsModule } from '@angular/forms';
import type { FormValueControl } from '@angular/forms/signals';
import {
  NtErrors,
  NtHint,
  UNIQUE_ID_PROVIDER,
  ɵBoundControl as BoundControl,
  ɵField as Field,
  ɵNative as Native,
  ɵTextEntry as TextEntry,
  ɵdrawTextAttributes as drawTextAttributes,
} from 'ngx-nametag';
import { ControlBridge } from './control-bridge';

/**
 * A native text input with its label, hints and errors. Content marked `ntPrefix` or `ntSuffix`
 * goes inside its box.
 */
@Component({
  selector: 'nt-custom-input',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ControlBridge, Native, NtErrors, NtHint, ReactiveFormsModule, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  template: `
    @if (control(); as control) {
      <span ntBridge hidden [formControl]="asFormControl(control)"></span>
    }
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
    <div class="nt-box">
      <ng-content select="[ntPrefix]" />
      <input
        ntNative
        class="nt-input"
        [attr.type]="type()"
        [ntText]="value()"
        (ntTextChange)="edit($event)"
        (blur)="leave()"
      />
      <ng-content select="[ntSuffix]" />
    </div>
  `,
})
export class NtCustomInput extends BoundControl<string> implements FormValueControl<string> {
  readonly value = model('');
  /** A Reactive Forms control, bound with no forms directive or module in the app's template. */
  readonly control = input<AbstractControl | null>();
  /** The native type: `text`, `email`, `tel`, `url`, `search` and so on. */
  readonly type = input('text');
  readonly autocomplete = input<string | null>();
  readonly inputmode = input<string | null>();
  readonly placeholder = input<string | null>();
  readonly enterkeyhint = input<string | null>();
  readonly autocapitalize = input<string | null>();
  readonly spellcheck = input<boolean | 'true' | 'false' | null>();

  protected get model(): WritableSignal<string> {
    return this.value;
  }

  protected override draw(): void {
    drawTextAttributes(this.field);
  }

  /** `form.get('name')` is typed as an `AbstractControl`, and should need no cast. */
  protected asFormControl(control: AbstractControl): FormControl {
    return control as FormControl;
  }
}
