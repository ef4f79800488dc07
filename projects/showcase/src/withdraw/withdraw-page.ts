import { Component, inject, signal } from '@angular/core';
import { form, FormField, FormRoot, required } from '@angular/forms/signals';
import { NtForm } from 'ngx-nametag';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { NtOtpInput } from 'ngx-nametag/otp';
import { NtPasswordInput } from 'ngx-nametag/password';
import { PageHeading } from '../shared/page-heading';
import { Submission } from '../shared/submission';
import { Language } from '../text/language';

/** A lazy route, on Signal Forms. */
@Component({
  selector: 'app-withdraw-page',
  imports: [FormField, FormRoot, NtErrorSummary, NtForm, NtOtpInput, NtPasswordInput, PageHeading],
  providers: [Submission],
  template: `
    @let t = text();
    <app-page-heading [heading]="t.withdrawTitle" [lead]="t.withdrawLead" />
    <div class="columns">
      <form
        #element
        ntForm
        method="post"
        [formRoot]="form"
        [serverErrors]="submission.errors()"
        (ntSubmit)="submission.send(element)"
      >
        <nt-error-summary />
        <div class="card">
          <nt-otp-input
            autocomplete="off"
            [label]="t.reference"
            [hint]="t.referenceHint"
            [formField]="form.reference"
          />
          <nt-password-input [label]="t.password" [formField]="form.password" />
        </div>
        <div class="actions">
          <button class="button primary">{{ t.withdraw }}</button>
          <span role="status">{{ submission.sending() ? t.sending : '' }}</span>
        </div>
      </form>
    </div>
  `,
})
export class WithdrawPage {
  protected readonly text = inject(Language).text;
  protected readonly submission = inject(Submission);
  protected readonly form = form(
    signal({ reference: '', password: '', ...this.submission.refusal?.values }),
    (path) => {
      required(path.reference);
      required(path.password);
    },
    // The controls post as `withdraw.reference` and so on.
    { name: 'withdraw' },
  );
}
