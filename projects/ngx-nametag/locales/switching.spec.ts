import { Directive, signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { screen } from '@testing-library/dom';
import { provideNtMessages } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { NT_MESSAGES_DE, NT_MESSAGES_EN, NT_MESSAGES_PL } from 'ngx-nametag/locales';
import { NtPasswordInput } from 'ngx-nametag/password';
import { mount, settle } from '../test-support/mount';

it('changes the language of errors, the summary and buttons at run time', async () => {
  const messages = signal(NT_MESSAGES_DE);
  const { user } = await mount(
    `<form ntForm [formGroup]="form">
      <nt-error-summary />
      <nt-custom-input label="Name" formControlName="name" />
      <nt-password-input label="PIN" />
      <button>OK</button>
    </form>`,
    {
      imports: [NtCustomInput, NtErrorSummary, NtPasswordInput],
      providers: provideNtMessages(messages),
      members: () => ({ form: new FormGroup({ name: new FormControl('a', Validators.minLength(3)) }) }),
    },
  );
  await user.click(screen.getByRole('button', { name: 'OK' }));

  for (const [table, title, prefix, error, button] of [
    [NT_MESSAGES_DE, 'Es gibt ein Problem', 'Fehler:', 'Geben Sie mindestens 3 Zeichen ein', 'Passwort anzeigen'],
    [NT_MESSAGES_PL, 'Wystąpił problem', 'Błąd:', 'Wpisz co najmniej 3 znaki', 'Pokaż hasło'],
    [NT_MESSAGES_EN, 'There is a problem', 'Error:', 'Enter at least 3 characters', 'Show password'],
  ] as const) {
    messages.set(table);
    await settle();
    expect(screen.getByRole('heading', { name: title })).toBeVisible();
    expect(screen.getByRole('link', { name: `Name: ${error}` })).toBeVisible();
    expect(screen.getByRole('textbox', { name: 'Name' })).toHaveAccessibleDescription(`${prefix} ${error}`);
    expect(screen.getByRole('button', { name: button })).toBeVisible();
  }
});

it('gives English inside an app that is in another language', async () => {
  @Directive({ selector: '[ntInEnglish]', providers: [provideNtMessages(NT_MESSAGES_EN)] })
  class InEnglish {}

  await mount('<nt-password-input label="A" /><div ntInEnglish><nt-password-input label="B" /></div>', {
    imports: [NtPasswordInput, InEnglish],
    providers: provideNtMessages(NT_MESSAGES_DE),
  });
  const [outer, inner] = screen.getAllByRole('button');
  expect(outer).toHaveAccessibleName('Passwort anzeigen');
  expect(inner).toHaveAccessibleName('Show password');
});
