import { Component, inject, ViewEncapsulation } from '@angular/core';
import { PageHeading } from '../shared/page-heading';
import { FilterBar } from './filter-bar';
import { RecordForm } from './record-form';
import { Tenancies } from './tenancies';
import { TenancyTable } from './tenancy-table';
import { injectAdminText } from './text';

@Component({
  selector: 'app-admin-page',
  imports: [FilterBar, PageHeading, RecordForm, TenancyTable],
  providers: [Tenancies],
  host: { 'data-nt-messages': 'below' },
  styleUrl: './admin-page.css',
  // The styles lay out the whole screen, through its components.
  encapsulation: ViewEncapsulation.None,
  template: `
    @let t = text();
    <app-page-heading [heading]="t.title" [lead]="t.lead" />
    <section class="card" data-nt-density="compact">
      <div class="card-heading">
        <h2>{{ t.tenancies }}</h2>
        <button type="button" class="nt-action" (click)="filters.clear()">{{ t.clearFilters }}</button>
      </div>
      <app-filter-bar #filters />
      <app-tenancy-table [rows]="filters.matches()" (opened)="tenancies.opened.set($event); record.focus()" />
      <p class="count" role="status">{{ t.shown(filters.matches().length, tenancies.rows.length) }}</p>
    </section>
    <app-record-form #record class="card" />
  `,
})
export class AdminPage {
  protected readonly text = injectAdminText();
  protected readonly tenancies = inject(Tenancies);
}
