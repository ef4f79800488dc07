import { Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NtControl, NtErrors, NtField, NtLabel } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtDateInput } from 'ngx-nametag/date';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { Language } from '../text/language';
import { Application } from './application';

@Component({
  selector: 'app-about-section',
  imports: [
    NtControl,
    NtCustomInput,
    NtDateInput,
    NtErrors,
    NtField,
    NtLabel,
    NtRadio,
    NtRadioGroup,
    ReactiveFormsModule,
  ],
  template: `
    @let t = text();
    <h2>{{ t.about }}</h2>
    <nt-custom-input name="name" autocomplete="name" [label]="t.name" [control]="controls.name" />
    <nt-date-input
      name="born"
      autocomplete="bday"
      min="1900-01-01"
      [locale]="t.locale"
      [label]="t.born"
      [hint]="t.bornHint"
      [formControl]="controls.born"
    />
    <nt-custom-input
      name="email"
      type="email"
      autocomplete="email"
      [label]="t.email"
      [hint]="t.emailHint"
      [control]="controls.email"
    />
    <nt-radio-group name="contact" [label]="t.contact" [formControl]="controls.contact">
      <nt-radio value="email" [label]="t.byEmail" />
      <nt-radio #byPhone value="phone" [label]="t.byPhone">
        @if (byPhone.checked()) {
          <nt-custom-input name="phone" type="tel" autocomplete="tel" [label]="t.phone" [control]="controls.phone" />
          <nt-field class="narrow">
            <label ntLabel>{{ t.time }}</label>
            <nt-errors />
            <input ntControl name="time" type="time" [formControl]="controls.time" />
          </nt-field>
        }
      </nt-radio>
    </nt-radio-group>
  `,
})
export class AboutSection {
  protected readonly text = inject(Language).text;
  protected readonly controls = inject(Application).form.controls;
}
