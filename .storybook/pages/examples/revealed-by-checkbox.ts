import { Component, signal } from '@angular/core';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';

@Component({
  selector: 'app-revealed-by-checkbox',
  imports: [NtCheckbox, NtCustomInput],
  template: `
    <nt-checkbox label="This is a gift" hint="We leave out the prices." [(checked)]="gift">
      @if (gift()) {
        <nt-checkbox label="Wrap it" [(checked)]="wrap" />
        <nt-custom-input label="Message" hint="We print it on a card." [(value)]="message" />
      }
    </nt-checkbox>
  `,
})
export class RevealedByCheckboxExample {
  protected readonly gift = signal(true);
  protected readonly wrap = signal(false);
  protected readonly message = signal('');
}
