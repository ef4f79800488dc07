import { ChangeDetectionStrategy, Component } from '@angular/core';
import { NtErrors, NtHint, UNIQUE_ID_PROVIDER, ɵBaseCheckbox as BaseCheckbox, ɵField as Field } from 'ngx-nametag';

/** A setting that is on or off: a native checkbox with the switch role. */
@Component({
  selector: 'nt-switch',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint],
  providers: [UNIQUE_ID_PROVIDER, Field],
  template: `
    <input type="checkbox" role="switch" (change)="toggle($event)" (blur)="leave()" />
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
export class NtSwitch extends BaseCheckbox {}
