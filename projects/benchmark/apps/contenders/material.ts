import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatError, MatFormField, MatHint, MatLabel } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { MatRadioButton, MatRadioGroup } from '@angular/material/radio';
import { ReactiveRows } from '../shared/reactive-rows';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  imports: [
    ReactiveFormsModule,
    [MatFormField, MatInput, MatLabel, MatHint, MatError],
    [MatCheckbox, MatRadioGroup, MatRadioButton],
  ],
  template: `
    @if (form(); as form) {
      <form [formGroup]="form">
        <ng-container formArrayName="rows">
          @for (row of form.controls.rows.controls; track row; let i = $index) {
            <div data-row [formGroupName]="i">
              <mat-form-field>
                <mat-label>Name</mat-label>
                <input matInput type="text" formControlName="name" required />
                <mat-hint>As on your passport</mat-hint>
                <mat-error data-error>Enter a name</mat-error>
              </mat-form-field>
              <mat-checkbox formControlName="agree">Agree</mat-checkbox>
              <span id="size-{{ i }}">Size</span>
              <mat-radio-group formControlName="size" attr.aria-labelledby="size-{{ i }}">
                <mat-radio-button value="s">Small</mat-radio-button>
                <mat-radio-button value="m">Medium</mat-radio-button>
                <mat-radio-button value="l">Large</mat-radio-button>
              </mat-radio-group>
            </div>
          }
        </ng-container>
      </form>
    }
  `,
})
export class Material extends ReactiveRows {}

start(Material);
