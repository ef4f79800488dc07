import { ChangeDetectionStrategy, Component, WritableSignal, model } from '@angular/core';
import type { FormCheckboxControl } from '@angular/forms/signals';
import {
  NtErrors,
  NtHint,
  UNIQUE_ID_PROVIDER,
  ɵBoundControl as BoundControl,
  ɵdrawCheckable as drawCheckable,
  ɵField as Field,
} from 'ngx-nametag';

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

  protected get model(): WritableSignal<boolean> {
    return this.checked;
  }

  protected override draw(): void {
    drawCheckable(this.field, this.name(), undefined, !!this.checked());
  }
}
