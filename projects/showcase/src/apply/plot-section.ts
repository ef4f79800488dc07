import { Component, inject, output } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NtControl, NtErrors, NtField, NtLabel } from 'ngx-nametag';
import { NtCheckbox, NtCheckboxGroup } from 'ngx-nametag/checkbox';
import { NtCombobox } from 'ngx-nametag/combobox';
import { NtNumberInput } from 'ngx-nametag/number';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { NtTextarea } from 'ngx-nametag/textarea';
import { NEEDS, PLANS_LIMIT, SITES, SIZES, STARTS } from '../shared/contract';
import { Language } from '../text/language';
import { Application } from './application';

@Component({
  selector: 'app-plot-section',
  imports: [
    NtCheckbox,
    NtCheckboxGroup,
    NtCombobox,
    NtControl,
    NtErrors,
    NtField,
    NtLabel,
    NtNumberInput,
    NtRadio,
    NtRadioGroup,
    NtTextarea,
    ReactiveFormsModule,
  ],
  template: `
    @let t = text();
    <h2>{{ t.plot }}</h2>
    <nt-combobox name="site" [options]="sites" [label]="t.site" [hint]="t.siteHint" [formControl]="controls.site" />
    <nt-radio-group name="size" [label]="t.size" [formControl]="controls.size">
      @for (size of sizes; track size) {
        <nt-radio [value]="size" [label]="t.sizes[size]" [hint]="t.sizeHints[size]" />
      }
    </nt-radio-group>
    <button type="button" class="button after-field needs-scripts" aria-haspopup="dialog" (click)="helpWanted.emit()">
      {{ t.sizeHelp }}
    </button>
    <nt-checkbox-group name="needs" [label]="t.needs" [hint]="t.needsHint" [formControl]="controls.needs">
      @for (need of needs; track need) {
        <nt-checkbox [optionValue]="need" [label]="t.needNames[need]" [exclusive]="need === 'none'" />
      }
    </nt-checkbox-group>
    <nt-field>
      <label ntLabel>{{ t.start }}</label>
      <nt-errors />
      <select ntControl name="start" [formControl]="controls.start">
        @for (start of starts; track start) {
          <option [value]="start">{{ t.starts[start] }}</option>
        }
      </select>
    </nt-field>
    <nt-number-input
      class="narrow"
      name="years"
      min="0"
      max="99"
      [format]="{ maximumFractionDigits: 0 }"
      [locale]="t.locale"
      [label]="t.years"
      [formControl]="controls.years"
    />
    <nt-textarea name="plans" [limit]="plansLimit" [label]="t.plans" [formControl]="controls.plans" />
  `,
})
export class PlotSection {
  readonly helpWanted = output<void>();

  protected readonly text = inject(Language).text;
  protected readonly controls = inject(Application).form.controls;
  protected readonly sites = SITES;
  protected readonly sizes = SIZES;
  protected readonly needs = NEEDS;
  protected readonly starts = STARTS;
  protected readonly plansLimit = PLANS_LIMIT;
}
