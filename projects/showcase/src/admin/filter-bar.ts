import { Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { ChoiceField, MoneyRangeField, SegmentsField, TextField } from './fields';
import { optionsOf, Tenancies, type Tenancy, TOP_RENT } from './tenancies';
import { injectAdminText } from './text';

/** The ids of the gate key's options. */
const KEY = { any: 1, held: 2, none: 3 };

@Component({
  selector: 'app-filter-bar',
  imports: [ChoiceField, MoneyRangeField, ReactiveFormsModule, SegmentsField, TextField],
  template: `
    @let t = text();
    <form class="filter-bar" role="search" [attr.aria-label]="t.filters" [formGroup]="form">
      <app-text type="search" formControlName="search" [label]="t.search" />
      <app-choice formControlName="siteId" [label]="t.site" [options]="tenancies.sites" [none]="t.allSites" />
      <app-segments class="fitted" formControlName="key" [label]="t.gateKey" [options]="keyOptions()" />
      <app-money-range class="wide" formControlName="rent" [label]="t.rentRange" />
    </form>
  `,
})
export class FilterBar {
  protected readonly text = injectAdminText();
  protected readonly tenancies = inject(Tenancies);
  protected readonly keyOptions = computed(() => optionsOf(this.text().keyFilters));

  private readonly builder = inject(NonNullableFormBuilder);
  protected readonly form = this.builder.group({
    search: '',
    siteId: this.builder.control<number | null>(null),
    key: KEY.any,
    rent: this.builder.control<[number, number]>([0, TOP_RENT]),
  });
  private readonly changes = toSignal(this.form.valueChanges);

  /** Only a change of filter picks the rows again, so that a row does not vanish while it is being edited. */
  readonly matches = computed(() => {
    this.changes();
    return this.tenancies.rows.filter((row) => this.admits(row.getRawValue()));
  });

  clear(): void {
    this.form.reset();
  }

  private admits(tenancy: Tenancy): boolean {
    const { search, siteId, key, rent } = this.form.getRawValue();
    const [least, most] = rent;
    return (
      `${tenancy.plot} ${tenancy.holder}`.toLowerCase().includes(search.trim().toLowerCase()) &&
      (siteId === null || tenancy.siteId === siteId) &&
      (key === KEY.any || tenancy.hasKey === (key === KEY.held)) &&
      (tenancy.rent ?? 0) >= least &&
      (most === TOP_RENT || (tenancy.rent ?? 0) <= most)
    );
  }
}
