import { ChangeDetectionStrategy, Component, WritableSignal, model } from '@angular/core';
import type { FormCheckboxControl } from '@angular/forms/signals';
import { NtErrors, NtHint, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { BoundControl, Checkable, Field } from 'ngx-nametag/internal';

/** A setting that is on or off: a native checkbox with the switch role. */
@Component({
  selector: 'nt-switch',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint],
  providers: [UNIQUE_ID_PROVIDER, Field],
  host: { class: 'nt-choice' },
  template: `
    <input type="checkbox" role="switch" (change)="edit($event.target.checked)" (blur)="leave()" />
    @if (label) {
      <label class="nt-label" [for]="controlId()">{{ label }}</label>
    }
    <ng-content select="[ntLabel]" />
    <ng-content select="[ntLabelSuffix]" />
    @if (hint) {
      <nt-hint>{{ hint }}</nt-hint>
    }
    <ng-content />
    @if (fieldErrors.messages().length) {
      <nt-errors />
    }
  `,
})
export class NtSwitch extends BoundControl<boolean> implements FormCheckboxControl {
  readonly checked = model(false);

  private readonly checkable = new Checkable();

  protected get model(): WritableSignal<boolean> {
    return this.checked;
  }

  protected override draw(): void {
    this.checkable.draw({ name: this.name(), checked: !!this.checked() });
  }
}
