import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ManyFields } from '../shared/many-fields';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule],
  template: `
    @if (form(); as form) {
      <form [formGroup]="form">
        <ng-container formArrayName="names">
          @for (name of form.controls.names.controls; track name; let i = $index) {
            @let failed = name.touched && name.invalid;
            <div data-row>
              <label for="name-{{ i }}">Name</label>
              <input
                id="name-{{ i }}"
                type="text"
                [formControlName]="i"
                aria-required="true"
                [attr.aria-invalid]="failed || null"
                [attr.aria-describedby]="failed ? 'hint-' + i + ' error-' + i : 'hint-' + i"
              />
              <p id="hint-{{ i }}">As on your passport</p>
              @if (failed) {
                <p id="error-{{ i }}" data-error>Enter a name</p>
              }
            </div>
          }
        </ng-container>
      </form>
    }
  `,
})
export class HtmlFields extends ManyFields {}

start(HtmlFields);
