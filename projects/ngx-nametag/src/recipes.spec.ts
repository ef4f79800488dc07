// The manual's recipes that rest on another library. Those for Material and ng-select are tested in a browser.
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, Validators } from '@angular/forms';
import { TranslateService, provideTranslateService } from '@ngx-translate/core';
import { screen } from '@testing-library/dom';
import { NgxMaskDirective, provideNgxMask } from 'ngx-mask';
import { NtMessage, provideNtMessages } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { change, mount } from '../test-support/mount';

it("shows ngx-mask's error beside its input", async () => {
  const code = new FormControl('', Validators.required);
  const { user } = await mount(
    `<nt-field>
      <label ntLabel>Sort code</label><nt-error kind="mask">Enter all 6 digits</nt-error><nt-errors />
      <input ntControl mask="00-00-00" [formControl]="code" />
    </nt-field>`,
    { imports: [NgxMaskDirective], providers: [provideNgxMask()], members: () => ({ code }) },
  );
  const input = screen.getByLabelText('Sort code');
  await user.type(input, '2030{Tab}');
  expect(input).toHaveValue('20-30');
  expect(input).toHaveAccessibleDescription('Error: Enter all 6 digits');
  await user.type(input, '40');
  expect(code.value).toBe('203040');
  expect(input).not.toHaveAttribute('aria-invalid');
});

it('takes messages from ngx-translate, and follows its language', async () => {
  const messages = provideNtMessages(() => {
    const translations = inject(TranslateService);
    const translated: NtMessage = (error, label) => translations.instant(`errors.${error.kind}`, { ...error, label });
    return { required: translated, minLength: translated };
  });
  const { user } = await mount('<nt-custom-input label="Name" [formControl]="name" />', {
    imports: [NtCustomInput],
    providers: [provideTranslateService(), messages],
    members: () => ({ name: new FormControl('', Validators.minLength(3)) }),
  });
  const translations = TestBed.inject(TranslateService);
  translations.setTranslation('en', { errors: { minLength: '{{label}} needs {{minLength}} letters' } });
  translations.setTranslation('de', { errors: { minLength: '{{label}} braucht {{minLength}} Buchstaben' } });
  translations.use('en');
  await user.type(screen.getByLabelText('Name'), 'A{Tab}');
  expect(screen.getByLabelText('Name')).toHaveAccessibleDescription(/Name needs 3 letters/);
  await change(() => translations.use('de'));
  expect(screen.getByLabelText('Name')).toHaveAccessibleDescription(/Name braucht 3 Buchstaben/);
});
