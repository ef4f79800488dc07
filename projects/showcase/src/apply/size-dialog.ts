import { Component, type ElementRef, inject, output, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NtControl, NtField, NtForm, NtLabel, UNIQUE_ID, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { NtNumberInput } from 'ngx-nametag/number';
import { Language } from '../text/language';

/** Suggests a size of plot. Its form is template-driven, and has no summary, so a failed submit focuses the field. */
@Component({
  selector: 'app-size-dialog',
  imports: [FormsModule, NtControl, NtField, NtForm, NtLabel, NtNumberInput],
  providers: [UNIQUE_ID_PROVIDER],
  template: `
    @let t = text();
    <dialog #dialog class="card" [attr.aria-labelledby]="id" (close)="form.resetForm({ people: null, hours: 4 })">
      <h2 [id]="id">{{ t.sizeHelp }}</h2>
      <form #form="ngForm" ntForm method="dialog" (ntSubmit)="choose()">
        <nt-number-input
          class="narrow"
          name="people"
          required
          min="1"
          [format]="{ maximumFractionDigits: 0 }"
          [locale]="t.locale"
          [label]="t.household"
          [(ngModel)]="people"
        />
        <nt-field>
          <label ntLabel>{{ t.hours }}</label>
          <input ntControl name="hours" type="range" min="1" max="12" [(ngModel)]="hours" />
          <b aria-hidden="true">{{ hours() }}</b>
        </nt-field>
        <div class="actions">
          <button class="button primary">{{ t.useSize }}</button>
          <button type="button" class="button" (click)="dialog.close()">{{ t.cancel }}</button>
        </div>
      </form>
    </dialog>
  `,
})
export class SizeDialog {
  readonly chosen = output<string>();

  protected readonly id = inject(UNIQUE_ID);
  protected readonly text = inject(Language).text;
  protected readonly people = signal<number | null>(null);
  protected readonly hours = signal(4);

  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');

  open(): void {
    this.dialog().nativeElement.showModal();
  }

  protected choose(): void {
    // An hour a week grows enough for about half a person.
    const fed = Math.min(this.people() ?? 0, this.hours() / 2);
    this.chosen.emit(fed >= 4 ? 'full' : fed >= 2 ? 'half' : 'bed');
  }
}
