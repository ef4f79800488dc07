import { Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NtError } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtFileInput } from 'ngx-nametag/file';
import { NtPasswordInput } from 'ngx-nametag/password';
import { NtSwitch } from 'ngx-nametag/switch';
import { Language } from '../text/language';
import { Application } from './application';

@Component({
  selector: 'app-finish-section',
  imports: [NtCheckbox, NtError, NtFileInput, NtPasswordInput, NtSwitch, ReactiveFormsModule],
  template: `
    @let t = text();
    <h2>{{ t.finish }}</h2>
    <nt-file-input
      name="proof"
      accept=".pdf, image/*"
      maxSize="2000000"
      [label]="t.proof"
      [hint]="t.proofHint"
      [formControl]="controls.proof"
    />
    <nt-password-input
      name="password"
      autocomplete="new-password"
      [label]="t.password"
      [hint]="t.passwordHint"
      [formControl]="controls.password"
    />
    <nt-switch name="news" [label]="t.news" [formControl]="controls.news" />
    <nt-checkbox name="rules" [label]="t.rules" [hint]="t.rulesHint" [formControl]="controls.rules">
      <nt-error kind="required">{{ t.rulesError }}</nt-error>
    </nt-checkbox>
  `,
})
export class FinishSection {
  protected readonly text = inject(Language).text;
  protected readonly controls = inject(Application).form.controls;
}
