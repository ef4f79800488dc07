import { Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NtError, NtForm } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';

@Component({
  selector: 'app-template-forms',
  imports: [FormsModule, NtCheckbox, NtCustomInput, NtError, NtForm, NtRadio, NtRadioGroup],
  template: `
    <form ntForm (ntSubmit)="status.set('Booked for ' + email())" (reset)="status.set('')">
      <nt-custom-input
        label="Email address"
        type="email"
        autocomplete="email"
        name="email"
        [(ngModel)]="email"
        required
        email
      >
        <nt-error kind="required">Enter your email address</nt-error>
      </nt-custom-input>
      <nt-radio-group label="Ticket" name="ticket" [(ngModel)]="ticket" required>
        <nt-error>Choose a ticket</nt-error>
        <nt-radio value="day" label="One day" />
        <nt-radio value="weekend" label="Whole weekend" />
      </nt-radio-group>
      <nt-checkbox label="I accept the terms" name="terms" [(ngModel)]="terms" required>
        <nt-error>Accept the terms to book</nt-error>
      </nt-checkbox>
      <button>Book</button>
      <button type="reset">Clear</button>
      <p role="status">{{ status() }}</p>
    </form>
  `,
})
export class TemplateFormsExample {
  protected readonly status = signal('');
  protected readonly email = signal('');
  protected readonly ticket = signal('');
  protected readonly terms = signal(false);
}
