import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { NtError, NtForm } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';

@Component({
  selector: 'app-reactive-forms',
  imports: [NtCheckbox, NtCustomInput, NtError, NtForm, NtRadio, NtRadioGroup, ReactiveFormsModule],
  template: `
    <form ntForm [formGroup]="form" (ntSubmit)="status.set('Booked for ' + form.value.email)" (reset)="status.set('')">
      <nt-custom-input label="Email address" type="email" autocomplete="email" formControlName="email">
        <nt-error kind="required">Enter your email address</nt-error>
      </nt-custom-input>
      <nt-radio-group label="Ticket" formControlName="ticket">
        <nt-error>Choose a ticket</nt-error>
        <nt-radio value="day" label="One day" />
        <nt-radio value="weekend" label="Whole weekend" />
      </nt-radio-group>
      <nt-checkbox label="I accept the terms" formControlName="terms">
        <nt-error>Accept the terms to book</nt-error>
      </nt-checkbox>
      <button>Book</button>
      <button type="reset">Clear</button>
      <p role="status">{{ status() }}</p>
    </form>
  `,
})
export class ReactiveFormsExample {
  protected readonly status = signal('');
  protected readonly form = new FormGroup({
    email: new FormControl('', [Validators.required, Validators.email]),
    ticket: new FormControl('', Validators.required),
    terms: new FormControl(false, Validators.requiredTrue),
  });
}
