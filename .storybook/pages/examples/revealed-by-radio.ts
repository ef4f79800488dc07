import { Component, signal } from '@angular/core';
import { form, FormField, hidden, required } from '@angular/forms/signals';
import { NtForm } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';

@Component({
  selector: 'app-revealed-by-radio',
  imports: [FormField, NtCustomInput, NtForm, NtRadio, NtRadioGroup],
  template: `
    <form ntForm (ntSubmit)="status.set('Saved')">
      <nt-radio-group label="How should we contact you?" [formField]="contact.by">
        <nt-radio value="post" label="Post" />
        <nt-radio #phone value="phone" label="Phone">
          @if (phone.checked()) {
            <nt-custom-input label="Phone number" type="tel" autocomplete="tel" [formField]="contact.phone" />
            <nt-custom-input label="Best time to call" [formField]="contact.time" />
          }
        </nt-radio>
        <nt-radio value="never" label="Do not contact me" />
      </nt-radio-group>
      <button>Save</button>
      <p role="status">{{ status() }}</p>
    </form>
  `,
})
export class RevealedByRadioExample {
  protected readonly status = signal('');
  protected readonly contact = form(signal({ by: 'phone', phone: '', time: '' }), (path) => {
    required(path.phone, { message: 'Enter your phone number' });
    // A hidden field is not validated, so it cannot block the form.
    hidden(path.phone, { when: ({ valueOf }) => valueOf(path.by) !== 'phone' });
  });
}
