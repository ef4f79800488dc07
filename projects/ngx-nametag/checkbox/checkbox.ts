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
import { NtErrors, NtHint, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { BoundControl, Checkable, Field, backWithSignal } from 'ngx-nametag/internal';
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

  static {
    backWithSignal(this.prototype, ['optionValue', 'exclusive']);
  }

  private readonly group = inject(CHECKBOX_GROUP, { optional: true });
  private readonly checkable = new Checkable();

  constructor() {
    super();
    this.group?.options.add(this.field);
  }

  protected get model(): WritableSignal<boolean> {
    return this.checked;
  }

  /** A checkbox with no `optionValue`, such as "Select all", is in the group but not of it. */
  ngOnChanges(): void {
    const group = this.optionValue === undefined ? undefined : this.group?.options.group;
    if (group !== this.field.group) this.field.join({ group });
  }

  protected override draw(input: HTMLInputElement): void {
    const group = this.field.group && this.group;
    // The group's test harness tells options from other checkboxes by this.
    input.toggleAttribute('data-nt-option', !!group);
    if (group) this.checked.set(group.has(this.optionValue));
    // Once the group has an answer, none of its options is required any more.
    if (group?.isAnswered() && !this.required()) input.removeAttribute('aria-required');
    this.checkable.draw({ name: this.name() || group?.name(), value: this.optionValue, checked: !!this.checked() });
    input.indeterminate = booleanAttribute(this.indeterminate());
  }

  protected override edit(checked: boolean): void {
    if (!this.field.readonly()) {
      this.indeterminate.set(false);
      if (this.field.group) this.group?.choose(this, checked);
    }
    super.edit(checked);
  }
}
