import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NtError, NtHint, NtLabel } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { ReactiveRows } from '../shared/reactive-rows';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NtCustomInput, NtCheckbox, NtRadioGroup, NtRadio, NtLabel, NtHint, NtError],
  template: `
    @if (form(); as form) {
      <form [formGroup]="form">
        <ng-container formArrayName="rows">
          @for (row of form.controls.rows.controls; track row; let i = $index) {
            <div data-row [formGroupName]="i">
              <nt-custom-input formControlName="name">
                <label ntLabel>Name</label>
                <nt-hint>As on your passport</nt-hint>
                <nt-error kind="required" data-error>Enter a name</nt-error>
              </nt-custom-input>
              <nt-checkbox formControlName="agree" label="Agree" />
              <nt-radio-group formControlName="size" label="Size">
                <nt-radio value="s" label="Small" />
                <nt-radio value="m" label="Medium" />
                <nt-radio value="l" label="Large" />
              </nt-radio-group>
            </div>
          }
        </ng-container>
      </form>
    }
  `,
})
export class Nametag extends ReactiveRows {}

start(Nametag);
