import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { NtError, NtForm } from 'ngx-nametag';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { NtPasswordInput } from 'ngx-nametag/password';

@Component({
  selector: 'app-confirm-password',
  imports: [NtError, NtErrorSummary, NtForm, NtPasswordInput, ReactiveFormsModule],
  template: `
    <form ntForm [formGroup]="form">
      <nt-error-summary />
      <nt-password-input label="New password" autocomplete="new-password" formControlName="password" />
      <nt-password-input label="Confirm it" autocomplete="new-password" formControlName="again">
        <nt-error kind="mismatch">Enter the same password in both boxes</nt-error>
      </nt-password-input>
      <button class="nt-action nt-action-primary">Change password</button>
    </form>
  `,
})
export class ConfirmPasswordExample {
  protected readonly form = new FormGroup(
    { password: new FormControl('', Validators.required), again: new FormControl('') },
    ({ value }) => (value.password === value.again ? null : { mismatch: true }),
  );
}
