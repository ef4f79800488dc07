import { Component, computed, effect, type ElementRef, inject, signal, untracked, viewChild } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { type AbstractControl, ReactiveFormsModule } from '@angular/forms';
import { NtForm } from 'ngx-nametag';
import {
  ChoiceField,
  ChoicesField,
  ColorField,
  DayField,
  MoneyField,
  ShareField,
  TextField,
  ToggleField,
} from './fields';
import { PaymentDialog } from './payment-dialog';
import { formFor, optionsOf, Tenancies } from './tenancies';
import { injectAdminText } from './text';

/** Edits a copy of the open row, which gets the changes on Save. */
@Component({
  selector: 'app-record-form',
  imports: [
    ChoiceField,
    ChoicesField,
    ColorField,
    DayField,
    MoneyField,
    NtForm,
    PaymentDialog,
    ReactiveFormsModule,
    ShareField,
    TextField,
    ToggleField,
  ],
  template: `
    @let t = text();
    <h2 #heading tabindex="-1">{{ t.record(tenancies.opened().controls.plot.value) }}</h2>
    <form ntForm data-nt-marker="optional" [formGroup]="form" (ntSubmit)="save()">
      <div class="two-columns">
        <app-text formControlName="holder" [label]="t.holder" />
        <app-text formControlName="email" type="email" [label]="t.email" />
        <app-choice formControlName="siteId" [label]="t.site" [options]="tenancies.sites" />
        <app-money formControlName="rent" [label]="t.rent" [hint]="rentHelp() ? t.rentHelp : ''">
          <button
            ntLabelSuffix
            type="button"
            [attr.aria-label]="t.aboutRent"
            [attr.aria-expanded]="rentHelp()"
            (click)="rentHelp.set(!rentHelp())"
          >
            <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
              <circle cx="8" cy="8" r="7" />
              <path d="M8 7.5v4M8 4.75v.01" />
            </svg>
          </button>
        </app-money>
        <app-day formControlName="start" [label]="t.start" />
        <app-day formControlName="paidUntil" [label]="t.paidUntil" />
        <app-choices formControlName="cropIds" [label]="t.crops" [options]="crops()" />
        <app-share formControlName="cultivated" [label]="t.cultivated" />
        <app-color formControlName="marker" [label]="t.marker" />
        <app-text formControlName="plot" fixed [label]="t.plot" />
      </div>
      <app-toggle formControlName="hasKey" [label]="t.hasKey" />
      <div class="actions">
        <button class="nt-action nt-action-primary">{{ t.save }}</button>
        <button type="button" class="nt-action" (click)="load()">{{ t.undo }}</button>
        <span role="status">{{ saved() ? t.saved : '' }}</span>
        <button type="button" class="nt-action far" (click)="payment.open()">{{ t.payment }}</button>
      </div>
    </form>
    <app-payment-dialog #payment (paid)="tenancies.opened().controls.paidUntil.setValue($event)" />
  `,
})
export class RecordForm {
  protected readonly text = injectAdminText();
  protected readonly tenancies = inject(Tenancies);
  protected readonly form = formFor(this.tenancies.opened().getRawValue());
  protected readonly crops = computed(() => optionsOf(this.text().cropNames));
  protected readonly rentHelp = signal(false);
  protected readonly saved = signal(false);

  private readonly heading = viewChild.required<ElementRef<HTMLElement>>('heading');

  constructor() {
    this.form.valueChanges.pipe(takeUntilDestroyed()).subscribe(() => this.saved.set(false));
    effect((onCleanup) => {
      const row = this.tenancies.opened();
      untracked(() => this.load());
      // An edit in the table reaches the copy, and leaves its other fields as they are.
      for (const [key, control] of Object.entries<AbstractControl>(row.controls)) {
        const edits = control.valueChanges.subscribe((value) => this.form.patchValue({ [key]: value }));
        onCleanup(() => edits.unsubscribe());
      }
    });
  }

  focus(): void {
    this.heading().nativeElement.focus();
  }

  /** A stored record may already be wrong, so its errors show at once. */
  protected load(): void {
    this.form.reset(this.tenancies.opened().getRawValue());
    this.form.markAllAsTouched();
  }

  protected save(): void {
    this.tenancies.opened().setValue(this.form.getRawValue());
    this.saved.set(true);
  }
}
