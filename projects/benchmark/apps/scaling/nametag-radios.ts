import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NtError, NtHint } from 'ngx-nametag';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { ManyRadios } from '../shared/many-radios';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NtRadioGroup, NtRadio, NtHint, NtError],
  template: `
    @if (form(); as form) {
      <nt-radio-group [formControl]="form.control" label="Seat">
        <nt-hint>One for each ticket</nt-hint>
        <nt-error kind="required" data-error>Choose a seat</nt-error>
        @for (seat of form.seats; track seat) {
          <nt-radio data-row [value]="seat" [label]="seat" />
        }
      </nt-radio-group>
    }
  `,
})
export class NametagRadios extends ManyRadios {}

start(NametagRadios);
