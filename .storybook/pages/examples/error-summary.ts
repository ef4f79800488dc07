import { Component, signal } from '@angular/core';
import { email, form, FormField, required } from '@angular/forms/signals';
import { NtForm } from 'ngx-nametag';
import { NtCheckbox, NtCheckboxGroup } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtErrorSummary } from 'ngx-nametag/error-summary';

@Component({
  selector: 'app-error-summary',
  imports: [FormField, NtCheckbox, NtCheckboxGroup, NtCustomInput, NtErrorSummary, NtForm],
  template: `
    <form ntForm (ntSubmit)="status.set('Thank you, ' + model().name)">
      <nt-error-summary />
      <nt-custom-input label="Full name" autocomplete="name" [formField]="offer.name" />
      <nt-custom-input label="Email address" type="email" autocomplete="email" [formField]="offer.email" />
      <nt-checkbox-group label="Days you can help" [formField]="offer.days">
        <nt-checkbox optionValue="saturday" label="Saturday" />
        <nt-checkbox optionValue="sunday" label="Sunday" />
      </nt-checkbox-group>
      <button>Volunteer</button>
      <p role="status">{{ status() }}</p>
    </form>
  `,
})
export class ErrorSummaryExample {
  protected readonly status = signal('');
  protected readonly model = signal({ name: '', email: 'ada.example.com', days: [] as string[] });
  protected readonly offer = form(this.model, (path) => {
    required(path.name);
    required(path.email);
    email(path.email);
    required(path.days);
  });
}
