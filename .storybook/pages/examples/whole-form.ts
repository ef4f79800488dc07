import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { NtError, NtForm } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCombobox } from 'ngx-nametag/combobox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtDatePicker } from 'ngx-nametag/date-picker';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { NtNumberInput } from 'ngx-nametag/number';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';

@Component({
  selector: 'app-whole-form',
  imports: [
    NtCheckbox,
    NtCombobox,
    NtCustomInput,
    NtDatePicker,
    NtError,
    NtErrorSummary,
    NtForm,
    NtNumberInput,
    NtRadio,
    NtRadioGroup,
    ReactiveFormsModule,
  ],
  template: `
    <form ntForm [formGroup]="form" (ntSubmit)="book()">
      <nt-error-summary />
      <nt-custom-input label="Full name" hint="As in your passport." autocomplete="name" formControlName="name">
        <nt-error kind="required">Enter your name</nt-error>
      </nt-custom-input>
      <nt-combobox label="Destination" [options]="cities" formControlName="city">
        <nt-error kind="required">Choose where to go</nt-error>
      </nt-combobox>
      <nt-date-picker label="Day of travel" formControlName="day">
        <nt-error kind="required">Enter the day of travel</nt-error>
      </nt-date-picker>
      <nt-number-input label="Passengers" min="1" max="9" formControlName="passengers" />
      <nt-radio-group label="Class" appearance="segmented" formControlName="class">
        <nt-radio value="standard" label="Standard" />
        <nt-radio value="first" label="First" />
      </nt-radio-group>
      <nt-checkbox label="I accept the terms" formControlName="terms">
        <nt-error>Accept the terms to book</nt-error>
      </nt-checkbox>
      <button>Book</button>
      <p role="status">{{ status() }}</p>
    </form>
  `,
})
export class WholeFormExample {
  protected readonly cities = ['Amsterdam', 'Kraków', 'Lisbon', 'Lyon', 'Malmö', 'Zürich'];
  protected readonly status = signal('');
  protected readonly form = new FormGroup({
    name: new FormControl('', Validators.required),
    city: new FormControl<string | null>(null, Validators.required),
    day: new FormControl<string | null>(null, Validators.required),
    passengers: new FormControl(1, Validators.required),
    class: new FormControl('standard'),
    terms: new FormControl(false, Validators.requiredTrue),
  });

  protected book(): void {
    const { name, city, day } = this.form.value;
    this.status.set(`Booked: ${name} is going to ${city} on ${day}.`);
  }
}
