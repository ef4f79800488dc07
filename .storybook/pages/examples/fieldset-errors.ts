import { Component, signal } from '@angular/core';
import { form, FormField, FormRoot, validate } from '@angular/forms/signals';
import { NtErrors, NtFieldset, NtForm, NtHint } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtErrorSummary } from 'ngx-nametag/error-summary';

@Component({
  selector: 'app-fieldset-errors',
  imports: [FormField, FormRoot, NtCustomInput, NtErrors, NtErrorSummary, NtFieldset, NtForm, NtHint],
  template: `
    <form ntForm [formRoot]="order">
      <nt-error-summary />
      <fieldset [ntFieldset]="order.contact">
        <legend>How can we reach you?</legend>
        <nt-hint>One of the two is enough.</nt-hint>
        <nt-errors />
        <nt-custom-input label="Phone number" type="tel" autocomplete="tel" [formField]="order.contact.phone" />
        <nt-custom-input label="Email address" type="email" autocomplete="email" [formField]="order.contact.email" />
      </fieldset>
      <button class="nt-action nt-action-primary">Continue</button>
    </form>
  `,
})
export class FieldsetErrorsExample {
  protected readonly order = form(signal({ contact: { phone: '', email: '' } }), (path) => {
    validate(path.contact, ({ value }) =>
      value().phone || value().email ? null : { kind: 'contact', message: 'Give a phone number or an email address' },
    );
  });
}
