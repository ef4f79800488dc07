import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { NtError, NtHint } from 'ngx-nametag';
import { NtCombobox } from 'ngx-nametag/combobox';
import { Scene, start } from '../shared/scene';

interface Stations {
  control: FormControl<string | null>;
  stations: string[];
}

/** Half have accents, which are slower to match. */
const TOWNS = ['Oslo', 'Łódź', 'Lima', 'Tromsø'];

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NtCombobox, NtHint, NtError],
  template: `
    @if (form(); as form) {
      <nt-combobox label="Station" [options]="form.stations" [formControl]="form.control">
        <nt-hint>Where you get on</nt-hint>
        <nt-error kind="required" data-error>Choose a station</nt-error>
      </nt-combobox>
    }
  `,
})
export class NametagCombobox extends Scene<Stations> {
  build(size: number): Stations {
    return {
      control: new FormControl<string | null>(null, Validators.required),
      stations: Array.from({ length: size }, (_, index) => `${TOWNS[index % TOWNS.length]} station ${index + 1}`),
    };
  }

  touch({ control }: Stations): void {
    control.markAsTouched();
  }

  firstValue({ control }: Stations): unknown {
    return control.value;
  }
}

start(NametagCombobox);
