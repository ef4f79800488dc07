import { ChangeDetectionStrategy, Component, OnChanges, booleanAttribute, inject, input, model } from '@angular/core';
import { NtErrors, NtHint, UNIQUE_ID_PROVIDER, ɵBaseCheckbox as BaseCheckbox, ɵField as Field } from 'ngx-nametag';
import { CHECKBOX_GROUP } from './group-token';

/** A native checkbox with its label, hints and errors. With an `optionValue`, it is an option of its group. */
@Component({
  selector: 'nt-checkbox',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint],
  providers: [UNIQUE_ID_PROVIDER, Field],
  template: `
    <input type="checkbox" (change)="toggle($event)" (blur)="leave()" />
    @if (label()) {
      <label class="nt-label" [attr.for]="controlId()" [textContent]="label()"></label>
    }
    <ng-content select="[ntLabel]" />
    @if (hint()) {
      <nt-hint [textContent]="hint()" />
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

  readonly #group = inject(CHECKBOX_GROUP, { optional: true });

  override ngOnChanges(): void {
    super.ngOnChanges();
    this.field.group = this.#group?.admit(this);
  }

  protected override draw(input: HTMLInputElement): void {
    super.draw(input, this.#group?.drawOption(this, input), this.optionValue());
    input.indeterminate = booleanAttribute(this.indeterminate());
  }

  protected override edit(checked: boolean): void {
    this.indeterminate.set(false);
    this.#group?.choose(this, checked);
    super.edit(checked);
  }
}
