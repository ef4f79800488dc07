import { Component, computed, inject, Injectable, signal } from '@angular/core';
import { form, FormField, minLength, required } from '@angular/forms/signals';
import { NtForm, provideNtMessages } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { NT_MESSAGES_AR, NT_MESSAGES_DE, NT_MESSAGES_EN, NT_MESSAGES_UK } from 'ngx-nametag/locales';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';

const LANGUAGES = [
  { code: 'en', own: 'English', table: NT_MESSAGES_EN, name: 'Name', postcode: 'Postcode', send: 'Send' },
  { code: 'de', own: 'Deutsch', table: NT_MESSAGES_DE, name: 'Name', postcode: 'Postleitzahl', send: 'Senden' },
  {
    code: 'uk',
    own: 'Українська',
    table: NT_MESSAGES_UK,
    name: 'Ім’я',
    postcode: 'Поштовий індекс',
    send: 'Надіслати',
  },
  { code: 'ar', own: 'العربية', table: NT_MESSAGES_AR, name: 'الاسم', postcode: 'الرمز البريدي', send: 'إرسال' },
];

@Injectable()
export class Language {
  readonly current = signal(LANGUAGES[1]);
  readonly messages = computed(() => this.current().table);
}

@Component({
  selector: 'app-languages',
  imports: [FormField, NtCustomInput, NtErrorSummary, NtForm, NtRadio, NtRadioGroup],
  providers: [Language, provideNtMessages(() => inject(Language).messages)],
  template: `
    <nt-radio-group label="Language" [(value)]="language">
      @for (option of languages; track option) {
        <nt-radio [value]="option" [label]="option.own" [lang]="option.code" />
      }
    </nt-radio-group>
    <form ntForm [lang]="language().code" [dir]="language().code === 'ar' ? 'rtl' : 'ltr'">
      <nt-error-summary />
      <nt-custom-input [label]="language().name" [formField]="address.name" />
      <nt-custom-input [label]="language().postcode" [formField]="address.postcode" />
      <button>{{ language().send }}</button>
    </form>
  `,
})
export class LanguagesExample {
  protected readonly languages = LANGUAGES;
  protected readonly language = inject(Language).current;
  protected readonly address = form(signal({ name: '', postcode: '12' }), (path) => {
    required(path.name);
    minLength(path.postcode, 5);
  });
}
