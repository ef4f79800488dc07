import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NgpDescription, NgpError, NgpFormField, NgpLabel } from 'ng-primitives/form-field';
import { NgpInput } from 'ng-primitives/input';
import { NgpRadioIndicator, NgpRadioItem } from 'ng-primitives/radio';
import { BoundCheckbox, BoundRadioGroup } from './ng-primitives-accessors';
import { ReactiveRows } from '../shared/reactive-rows';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  imports: [
    ReactiveFormsModule,
    [NgpFormField, NgpInput, NgpLabel, NgpDescription, NgpError],
    [BoundCheckbox, BoundRadioGroup, NgpRadioItem, NgpRadioIndicator],
  ],
  template: `
    @if (form(); as form) {
      <form [formGroup]="form">
        <ng-container formArrayName="rows">
          @for (row of form.controls.rows.controls; track row; let i = $index) {
            <div data-row [formGroupName]="i">
              <div ngpFormField>
                <label ngpLabel>Name</label>
                <input ngpInput type="text" formControlName="name" required />
                <p ngpDescription>As on your passport</p>
                <p ngpError ngpErrorValidator="required" data-error>Enter a name</p>
              </div>
              <div ngpFormField>
                <span appCheckbox formControlName="agree"></span>
                <label ngpLabel>Agree</label>
              </div>
              <div ngpFormField>
                <label ngpLabel>Size</label>
                <div appRadioGroup formControlName="size">
                  <span ngpRadioItem ngpRadioItemValue="s"><span ngpRadioIndicator></span>Small</span>
                  <span ngpRadioItem ngpRadioItemValue="m"><span ngpRadioIndicator></span>Medium</span>
                  <span ngpRadioItem ngpRadioItemValue="l"><span ngpRadioIndicator></span>Large</span>
                </div>
              </div>
            </div>
          }
        </ng-container>
      </form>
    }
  `,
})
export class NgPrimitives extends ReactiveRows {}

start(NgPrimitives);
