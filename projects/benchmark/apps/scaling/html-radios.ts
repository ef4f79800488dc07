import { Component } from '@angular/core';
import { ManyRadios } from '../shared/many-radios';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  template: `
    @if (form(); as form) {
      @let failed = form.control.touched && form.control.invalid;
      <fieldset role="radiogroup" aria-required="true" [attr.aria-invalid]="failed || null">
        <legend>Seat</legend>
        <p id="hint">One for each ticket</p>
        @if (failed) {
          <p id="error" data-error>Choose a seat</p>
        }
        @for (seat of form.seats; track seat) {
          <div data-row>
            <label>
              <input
                type="radio"
                name="seat"
                [checked]="form.control.value === seat"
                [attr.aria-describedby]="failed ? 'hint error' : 'hint'"
                (change)="form.control.setValue(seat)"
              />
              {{ seat }}
            </label>
          </div>
        }
      </fieldset>
    }
  `,
})
export class HtmlRadios extends ManyRadios {}

start(HtmlRadios);
