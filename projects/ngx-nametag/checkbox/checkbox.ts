import {
  ChangeDetectionStrategy,
  Component,
  Input,
  OnChanges,
  WritableSignal,
  booleanAttribute,
  inject,
  model,
} from '@angular/core';
import type { FormCheckboxControl } from '@angular/forms/signals';
import {
  NtErrors,
  NtHint,
  UNIQUE_ID_PROVIDER,
  ɵBoundControl as BoundControl,
  ɵdrawCheckable as drawCheckable,
  ɵField as Field,
} from 'ngx-nametag';
import { CHECKBOX_GROUP } from './group-token';

/** A native checkbox with its label, hints and errors. With an `optionValue`, it is an option of its group. */
@Component({
  selector: 'nt-checkbox',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint],
  providers: [UNIQUE_ID_PROVIDER, Field],
  host: { class: 'nt-choice' },
  template: `
    <input type="checkbox" (change)="edit($event.target.checked)" (blur)="leave()" />
    @if (label) {
      <label class="nt-label" [for]="controlId()" [textContent]="label"></label>
    }
    <ng-content select="[ntLabel]" />
    @if (hint) {
      <nt-hint [textContent]="hint" />
    }
    <ng-content />
    @if (fieldErrors.messages().length) {
      <nt-errors />
    }
  `,
})
export class NtCheckbox extends BoundControl<boolean> implements FormCheckboxControl, OnChanges {
  readonly checked = model(false);
  /** Shows the box as mixed, whatever `checked` is. A click clears it. */
  readonly indeterminate = model(false);
  /** What this adds to the value of its `nt-checkbox-group`. */
  @Input() optionValue?: unknown;
  /** In a group, makes this the "none of these" option: it and the others untick each other. */
  @Input({ transform: booleanAttribute }) exclusive = false;

  readonly #group = inject(CHECKBOX_GROUP, { optional: true });

  protected get model(): WritableSignal<boolean> {
    return this.checked;
  }

  override ngOnChanges(): void {
    super.ngOnChanges();
    this.field.group = this.#group?.admit(this);
  }

  protected override draw(input: HTMLInputElement): void {
    drawCheckable(this.field, this.#group?.drawOption(this, input) ?? this.name(), this.optionValue, !!this.checked());
    input.indeterminate = booleanAttribute(this.indeterminate());
  }

  protected override edit(checked: boolean): void {
    if (!this.readonly()) {
      this.indeterminate.set(false);
      this.#group?.choose(this, checked);
    }
    super.edit(checked);
  }
}
