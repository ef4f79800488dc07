import { Component, signal } from '@angular/core';
import { form, FormField, minLength, required } from '@angular/forms/signals';
import { NtError, NtForm, provideNtMessages } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';

@Component({
  selector: 'app-message-precedence',
  imports: [FormField, NtCustomInput, NtError, NtForm],
  providers: [provideNtMessages({ required: (_, label) => `Enter your ${label.toLowerCase()}` })],
  template: `
    <form ntForm>
      <nt-custom-input label="Name" hint="From a projected error." [formField]="address.name">
        <nt-error kind="required">Tell us who the parcel is for</nt-error>
      </nt-custom-input>
      <nt-custom-input label="Street" hint="From the validator." [formField]="address.street" />
      <nt-custom-input label="Town" hint="From this component's table." [formField]="address.town" />
      <nt-custom-input label="Postcode" hint="From the built-in English." [formField]="address.postcode" />
      <button>Check</button>
    </form>
  `,
})
export class MessagePrecedenceExample {
  protected readonly address = form(signal({ name: '', street: '', town: '', postcode: 'N1' }), (path) => {
    required(path.name);
    required(path.street, { message: 'Enter a house number and a street' });
    required(path.town);
    minLength(path.postcode, 5);
  });
}
