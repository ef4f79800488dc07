import { ChangeDetectionStrategy, Component, Input, WritableSignal, model, untracked } from '@angular/core';
import { AbstractControl, FormControl } from '@angular/forms';
import type { FormValueControl } from '@angular/forms/signals';
import {
  NtErrors,
  NtHint,
  UNIQUE_ID_PROVIDER,
  ɵBoundControl as BoundControl,
  ɵField as Field,
  ɵTextEntry as TextEntry,
  ɵdrawTextAttributes as drawTextAttributes,
} from 'ngx-nametag';
import { linkTo } from './control-link';

/**
 * A native text input with its label, hints and errors. Content marked `ntPrefix` or `ntSuffix`
 * goes inside its box.
 */
@Component({
  selector: 'nt-custom-input',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  template: `
    @if (label) {
      <label class="nt-label" [for]="controlId()" [textContent]="label"></label>
    }
    <ng-content select="[ntLabel]" />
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

  /** Whether there is text that `control` has yet to be given. */
  #pending = false;
  /** Stands for the last time that the app set the value of `control`. */
  #written?: object | null;

  constructor() {
    super();
    this.field.listen({ onSubmit: () => this.#commit('submit') });
  }

  protected get model(): WritableSignal<string> {
    return this.value;
  }

  protected override draw(): void {
    drawTextAttributes(this.field);
    // `form.get('name')` is typed as an `AbstractControl`, and should need no cast in a template.
    const control = this.control as FormControl | null | undefined;
    if (!control && !this.#written) return;
    if (control !== this.state.directive?.control) {
      this.state.directive = control && { control };
      this.field.revise();
    }
    if (this.#written !== (this.#written = control && linkTo(control)()) && control) {
      this.#pending = false;
      this.value.set(control.value);
    }
    untracked(() => this.state.check());
  }

  protected override edit(text: string): void {
    super.edit(text);
    this.#pending = true;
    this.#commit('change');
  }

  protected override leave(): void {
    super.leave();
    this.#commit('blur');
    if (this.control?.updateOn !== 'submit') this.control?.markAsTouched();
  }

  /** Gives `control` the text, if this is its moment. */
  #commit(moment: AbstractControl['updateOn']): void {
    const control = this.control;
    if (!this.#pending || control?.updateOn !== moment) return;
    this.#pending = false;
    control.markAsDirty();
    control.setValue(this.value());
  }
}
