import { afterNextRender, Component, inject, Injector, viewChildren } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { Language } from '../text/language';
import { Application } from './application';

@Component({
  selector: 'app-helpers-section',
  imports: [NtCustomInput, NtRadio, NtRadioGroup, ReactiveFormsModule],
  template: `
    @let t = text();
    <h2>{{ t.helpers }}</h2>
    <p>{{ t.helpersLead }}</p>
    @for (helper of helpers.controls; track helper) {
      <div class="row" [formGroup]="helper">
        <nt-custom-input formControlName="name" name="helpers.{{ $index }}.name" [label]="t.helperName($index + 1)" />
        <nt-radio-group formControlName="key" name="helpers.{{ $index }}.key" [label]="t.helperKey($index + 1)">
          <nt-radio value="yes" [label]="t.yes" />
          <nt-radio value="no" [label]="t.no" />
        </nt-radio-group>
        <button type="button" class="button" (click)="helpers.removeAt($index); addButton.focus()">
          {{ t.removeHelper($index + 1) }}
        </button>
      </div>
    }
    <button #addButton type="button" class="button" (click)="add()">{{ t.addHelper }}</button>
  `,
})
export class HelpersSection {
  private readonly application = inject(Application);
  private readonly injector = inject(Injector);
  private readonly names = viewChildren(NtCustomInput);

  protected readonly text = inject(Language).text;
  protected readonly helpers = this.application.form.controls.helpers;

  protected add(): void {
    this.application.addHelper();
    afterNextRender(() => this.names().at(-1)?.focus(), { injector: this.injector });
  }
}
