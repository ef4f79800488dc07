import { Component } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { provideNametag } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';

@Component({
  selector: 'app-show-errors',
  imports: [NtCustomInput],
  providers: [provideNametag({ showErrors: 'dirty' })],
  template: `<nt-custom-input label="Short name" hint="Up to 8 characters." [control]="name" />`,
})
export class ShowErrorsExample {
  protected readonly name = new FormControl('', Validators.maxLength(8));
}
