import { Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NtForm } from 'ngx-nametag';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { PageHeading } from '../shared/page-heading';
import { Submission } from '../shared/submission';
import { Language } from '../text/language';
import { AboutSection } from './about-section';
import { Application } from './application';
import { FinishSection } from './finish-section';
import { HelpersSection } from './helpers-section';
import { PlotSection } from './plot-section';
import { SizeDialog } from './size-dialog';

@Component({
  selector: 'app-apply-page',
  imports: [
    AboutSection,
    FinishSection,
    HelpersSection,
    NtErrorSummary,
    NtForm,
    PageHeading,
    PlotSection,
    ReactiveFormsModule,
    SizeDialog,
  ],
  providers: [Application, Submission],
  template: `
    @let t = text();
    <app-page-heading [heading]="t.applyTitle" [lead]="t.applyLead" />
    <div class="columns">
      <form
        #element
        ntForm
        method="post"
        enctype="multipart/form-data"
        [formGroup]="form"
        [serverErrors]="submission.errors()"
        (ntSubmit)="submission.send(element)"
      >
        <nt-error-summary />
        <app-about-section class="card" />
        @defer (on immediate; hydrate on idle; hydrate on interaction) {
          <app-plot-section class="card" (helpWanted)="dialog.open()" />
        }
        @defer (on immediate; hydrate on idle; hydrate on interaction) {
          <app-helpers-section class="card needs-scripts" />
        }
        @defer (on immediate; hydrate on idle; hydrate on interaction) {
          <app-finish-section class="card" />
        }
        <div class="actions">
          <button class="button primary">{{ t.send }}</button>
          <span role="status">{{ submission.sending() ? t.sending : '' }}</span>
        </div>
      </form>
      <aside>
        <h2>{{ t.tryTitle }}</h2>
        <ul>
          @for (item of t.tries; track $index) {
            <li>{{ item }}</li>
          }
        </ul>
      </aside>
    </div>
    <app-size-dialog #dialog (chosen)="form.controls.size.setValue($event)" />
  `,
})
export class ApplyPage {
  protected readonly text = inject(Language).text;
  protected readonly form = inject(Application).form;
  protected readonly submission = inject(Submission);
}
