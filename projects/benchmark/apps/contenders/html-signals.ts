import { Component } from '@angular/core';
import { FormField } from '@angular/forms/signals';
import { SignalRows } from '../shared/signal-rows';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  imports: [FormField],
  template: `
    @if (form(); as rows) {
      <form>
        @for (row of rows; track row; let i = $index) {
          @let failed = row.name().touched() && row.name().invalid();
          <div data-row>
            <div>
              <label for="name-{{ i }}">Name</label>
              <input
                id="name-{{ i }}"
                type="text"
                [formField]="row.name"
                [attr.aria-invalid]="failed || null"
                [attr.aria-describedby]="failed ? 'hint-' + i + ' error-' + i : 'hint-' + i"
              />
              <p id="hint-{{ i }}">As on your passport</p>
              @if (failed) {
                <p id="error-{{ i }}" data-error>Enter a name</p>
              }
            </div>
            <label><input type="checkbox" [formField]="row.agree" />Agree</label>
            <fieldset role="radiogroup">
              <legend>Size</legend>
              <label><input type="radio" value="s" [formField]="row.size" />Small</label>
              <label><input type="radio" value="m" [formField]="row.size" />Medium</label>
              <label><input type="radio" value="l" [formField]="row.size" />Large</label>
            </fieldset>
          </div>
        }
      </form>
    }
  `,
})
export class HtmlSignals extends SignalRows {}

start(HtmlSignals);
