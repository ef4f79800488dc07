import { Component } from '@angular/core';
import { FormField } from '@angular/forms/signals';
import { NtError, NtHint, NtLabel } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { SignalRows } from '../shared/signal-rows';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  imports: [FormField, NtCustomInput, NtCheckbox, NtRadioGroup, NtRadio, NtLabel, NtHint, NtError],
  template: `
    @if (form(); as rows) {
      <form>
        @for (row of rows; track row) {
          <div data-row>
            <nt-custom-input [formField]="row.name">
              <label ntLabel>Name</label>
              <nt-hint>As on your passport</nt-hint>
              <nt-error kind="required" data-error>Enter a name</nt-error>
            </nt-custom-input>
            <nt-checkbox [formField]="row.agree" label="Agree" />
            <nt-radio-group [formField]="row.size" label="Size">
              <nt-radio value="s" label="Small" />
              <nt-radio value="m" label="Medium" />
              <nt-radio value="l" label="Large" />
            </nt-radio-group>
          </div>
        }
      </form>
    }
  `,
})
export class NametagSignals extends SignalRows {}

start(NametagSignals);
