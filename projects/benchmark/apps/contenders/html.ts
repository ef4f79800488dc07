import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ReactiveRows } from '../shared/reactive-rows';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule],
  template: `
    @if (form(); as form) {
      <form [formGroup]="form">
        <ng-container formArrayName="rows">
          @for (row of form.controls.rows.controls; track row; let i = $index) {
            @let failed = row.controls.name.touched && row.controls.name.invalid;
            <div data-row [formGroupName]="i">
              <div>
                <label for="name-{{ i }}">Name</label>
                <input
                  id="name-{{ i }}"
                  type="text"
                  formControlName="name"
                  required
                  [attr.aria-invalid]="failed || null"
                  [attr.aria-describedby]="failed ? 'hint-' + i + ' error-' + i : 'hint-' + i"
                />
                <p id="hint-{{ i }}">As on your passport</p>
                @if (failed) {
                  <p id="error-{{ i }}" data-error>Enter a name</p>
                }
              </div>
              <label><input type="checkbox" formControlName="agree" />Agree</label>
              <fieldset role="radiogroup">
                <legend>Size</legend>
                <label><input type="radio" value="s" formControlName="size" attr.name="size-{{ i }}" />Small</label>
                <label><input type="radio" value="m" formControlName="size" attr.name="size-{{ i }}" />Medium</label>
                <label><input type="radio" value="l" formControlName="size" attr.name="size-{{ i }}" />Large</label>
              </fieldset>
            </div>
          }
        </ng-container>
      </form>
    }
  `,
})
export class Html extends ReactiveRows {}

start(Html);
