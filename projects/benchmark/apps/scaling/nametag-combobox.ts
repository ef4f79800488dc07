import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { NtError, NtHint } from 'ngx-nametag';
import { NtCombobox } from 'ngx-nametag/combobox';
import { Scene, start } from '../shared/scene';

interface Stations {
  control: FormControl<string | null>;
  stations: { name: string; line: string }[];
}

/** By the page's language. Half of the towns have accents, which are slower to match. */
const NAMES: Record<string, string[]> = {
  en: ['Oslo station', 'Łódź station', 'Lima station', 'Tromsø station'],
  ru: ['Москва вокзал', 'Орёл вокзал', 'Київ вокзал', 'Томск вокзал'],
};
const GROUPS = 25;

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NtCombobox, NtHint, NtError],
  template: `
    @if (form(); as form) {
      <nt-combobox
        label="Station"
        [options]="form.stations"
        valueWith="name"
        displayWith="name"
        groupWith="line"
        [formControl]="form.control"
      >
        <nt-hint>Where you get on</nt-hint>
        <nt-error kind="required" data-error>Choose a station</nt-error>
      </nt-combobox>
    }
  `,
})
export class NametagCombobox extends Scene<Stations> {
  build(size: number): Stations {
    const names = NAMES[document.documentElement.lang];
    return {
      control: new FormControl<string | null>(null, Validators.required),
      stations: Array.from({ length: size }, (_, index) => ({
        name: `${names[index % names.length]} ${index + 1}`,
        line: `Line ${index % GROUPS}`,
      })),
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
