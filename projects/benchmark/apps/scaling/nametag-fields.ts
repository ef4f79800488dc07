import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NtError, NtHint, NtLabel } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { ManyFields } from '../shared/many-fields';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NtCustomInput, NtLabel, NtHint, NtError],
  template: `
    @if (form(); as form) {
      <form [formGroup]="form">
        <ng-container formArrayName="names">
          @for (name of form.controls.names.controls; track name; let i = $index) {
            <nt-custom-input data-row [formControlName]="i">
              <label ntLabel>Name</label>
              <nt-hint>As on your passport</nt-hint>
              <nt-error kind="required" data-error>Enter a name</nt-error>
            </nt-custom-input>
          }
        </ng-container>
      </form>
    }
  `,
})
export class NametagFields extends ManyFields {}

start(NametagFields);
