import { Component, signal } from '@angular/core';
import { email, form, FormField, required } from '@angular/forms/signals';
import { NtForm } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';

@Component({
  selector: 'app-signal-forms',
  imports: [FormField, NtCheckbox, NtCustomInput, NtForm, NtRadio, NtRadioGroup],
  template: `
    <form ntForm (ntSubmit)="status.set('Booked for ' + model().email)" (reset)="status.set('')">
      <nt-custom-input label="Email address" type="email" autocomplete="email" [formField]="booking.email" />
      <nt-radio-group label="Ticket" [formField]="booking.ticket">
        <nt-radio value="day" label="One day" />
        <nt-radio value="weekend" label="Whole weekend" />
      </nt-radio-group>
      <nt-checkbox label="I accept the terms" [formField]="booking.terms" />
      <button>Book</button>
      <button type="reset">Clear</button>
      <p role="status">{{ status() }}</p>
    </form>
  `,
})
export class SignalFormsExample {
  protected readonly status = signal('');
  protected readonly model = signal({ email: '', ticket: '', terms: false });
  protected readonly booking = form(this.model, (path) => {
    required(path.email, { message: 'Enter your email address' });
    email(path.email);
    required(path.ticket, { message: 'Choose a ticket' });
    required(path.terms, { message: 'Accept the terms to book' });
  });
}
