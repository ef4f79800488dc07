import { Component, type ElementRef, inject, output, viewChild } from '@angular/core';
import { FormControl, FormGroup, FormGroupDirective, ReactiveFormsModule, Validators } from '@angular/forms';
import { NtForm, UNIQUE_ID, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { DayField, SegmentsField } from './fields';
import { optionsOf } from './tenancies';
import { injectAdminText } from './text';

@Component({
  selector: 'app-payment-dialog',
  imports: [DayField, NtForm, ReactiveFormsModule, SegmentsField],
  providers: [UNIQUE_ID_PROVIDER],
  template: `
    @let t = text();
    <dialog #dialog class="card" [attr.aria-labelledby]="id">
      <h2 [id]="id">{{ t.payment }}</h2>
      <form ntForm method="dialog" data-nt-labels="side" [formGroup]="form" (ntSubmit)="record()">
        <app-day formControlName="from" [label]="t.paidFrom" />
        <app-segments formControlName="years" [label]="t.years" [options]="years" />
        <div class="actions">
          <button class="nt-action nt-action-primary">{{ t.confirm }}</button>
          <button type="button" class="nt-action" (click)="dialog.close()">{{ t.cancel }}</button>
        </div>
      </form>
    </dialog>
  `,
})
export class PaymentDialog {
  /** The last day that the payment covers. */
  readonly paid = output<Date>();

  protected readonly id = inject(UNIQUE_ID);
  protected readonly text = injectAdminText();
  protected readonly years = optionsOf(['1', '2', '3']);
  protected readonly form = new FormGroup({
    from: new FormControl<Date | null>(null, Validators.required),
    years: new FormControl(1, { nonNullable: true, validators: Validators.required }),
  });

  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly directive = viewChild.required(FormGroupDirective);

  open(): void {
    this.directive().resetForm();
    this.dialog().nativeElement.showModal();
  }

  protected record(): void {
    const { from, years } = this.form.getRawValue();
    if (from) this.paid.emit(new Date(from.getFullYear() + years, from.getMonth(), from.getDate() - 1));
  }
}
