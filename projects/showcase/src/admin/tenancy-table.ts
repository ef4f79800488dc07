import { Component, inject, input, output } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { UNIQUE_ID, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { ChoiceField, DayField, MoneyField } from './fields';
import { Tenancies, type TenancyForm } from './tenancies';
import { injectAdminText } from './text';

/** Each cell's field is named by its column's heading and its row's. */
@Component({
  selector: 'app-tenancy-table',
  imports: [ChoiceField, DayField, MoneyField, ReactiveFormsModule],
  providers: [UNIQUE_ID_PROVIDER],
  template: `
    @let t = text();
    <div class="table-scroller">
      <table [attr.aria-label]="t.tenancies">
        <thead>
          <tr>
            <th scope="col">{{ t.plot }}</th>
            <th scope="col">{{ t.holder }}</th>
            <th scope="col" [id]="id + '-site'">{{ t.site }}</th>
            <th scope="col" [id]="id + '-rent'">{{ t.rent }}</th>
            <th scope="col" [id]="id + '-paid'">{{ t.paidUntil }}</th>
            <th scope="col">{{ t.actions }}</th>
          </tr>
        </thead>
        <tbody>
          @for (row of rows(); track row) {
            @let plot = row.controls.plot.value;
            @let rowId = id + '-' + plot;
            <tr [formGroup]="row" [class.opened]="row === tenancies.opened()">
              <th scope="row" [id]="rowId">{{ plot }}</th>
              <td>{{ row.controls.holder.value }}</td>
              <td class="field-cell">
                <app-choice
                  formControlName="siteId"
                  [options]="tenancies.sites"
                  labelledBy="{{ id }}-site {{ rowId }}"
                />
              </td>
              <td class="field-cell short">
                <app-money formControlName="rent" labelledBy="{{ id }}-rent {{ rowId }}" />
              </td>
              <td class="field-cell">
                <app-day formControlName="paidUntil" labelledBy="{{ id }}-paid {{ rowId }}" />
              </td>
              <td>
                <button
                  type="button"
                  class="nt-action"
                  [attr.aria-label]="t.open + ' ' + plot"
                  (click)="opened.emit(row)"
                >
                  {{ t.open }}
                </button>
              </td>
            </tr>
          } @empty {
            <tr>
              <td colspan="6">{{ t.noMatch }}</td>
            </tr>
          }
        </tbody>
      </table>
    </div>
  `,
})
export class TenancyTable {
  readonly rows = input.required<TenancyForm[]>();
  readonly opened = output<TenancyForm>();

  protected readonly id = inject(UNIQUE_ID);
  protected readonly text = injectAdminText();
  protected readonly tenancies = inject(Tenancies);
}
