import { Component, input, model } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import type { FormValueControl } from '@angular/forms/signals';
import { NtError, NtField, NtForm } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';

/** It passes on the value alone. The control finds the wrapper's binding, and takes the rest from there. */
@Component({
  selector: 'app-text',
  imports: [NtCustomInput],
  hostDirectives: [NtField],
  template: `<nt-custom-input [label]="label()" [(value)]="value"><ng-content /></nt-custom-input>`,
})
export class TextField implements FormValueControl<string> {
  readonly label = input.required<string>();
  readonly value = model('');
}

@Component({
  selector: 'app-own-wrapper',
  imports: [NtError, NtForm, ReactiveFormsModule, TextField],
  template: `
    <form ntForm [formGroup]="form">
      <app-text label="Project name" formControlName="name">
        <nt-error kind="required">Enter a name for the project</nt-error>
      </app-text>
      <button class="nt-action nt-action-primary">Save</button>
    </form>
  `,
})
export class OwnWrapperExample {
  protected readonly form = new FormGroup({ name: new FormControl('', Validators.required) });
}
