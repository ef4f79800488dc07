import { LiveAnnouncer } from '@angular/cdk/a11y';
import { signal } from '@angular/core';
import { fireEvent, screen } from '@testing-library/dom';
import { BINDINGS } from '../test-support/bindings';
import { change, mount } from '../test-support/mount';
import { NtOtpInput } from './public-api';

const input = () => screen.getByRole<HTMLInputElement>('textbox');
const boxes = () => document.querySelectorAll('.nt-otp-box');
const autofill = (value: string) => change(() => fireEvent.input(input(), { target: { value } }));

async function start(attributes = '') {
  const announce = jest.fn();
  const mounted = await mount(
    `<nt-otp-input label="Code" [(value)]="code" (completed)="done($event)" ${attributes} />`,
    {
      imports: [NtOtpInput],
      providers: [{ provide: LiveAnnouncer, useValue: { announce } }],
      members: () => ({ code: signal(''), done: jest.fn() }),
    },
  );
  await mounted.user.click(input());
  return { ...mounted, announce, completions: () => mounted.host.done.mock.calls.flat() };
}

describe.each(BINDINGS)('nt-otp-input with $name', (binding) => {
  it('keeps what is no code, names the fault and stops a submit', async () => {
    const { host, user } = await mount(
      `<form ntForm ${binding.form} (ntSubmit)="submitted(get())">
        <nt-otp-input label="Code" ${binding.control('value')} /><button>Send</button>
      </form>`,
      { imports: [NtOtpInput], members: () => binding.create('') },
    );
    for (const [text, error] of [
      ['123', 'Enter exactly 6 digits'],
      ['1234567', 'Enter exactly 6 digits'],
      ['12 34O6', 'Enter the code using only digits'],
    ]) {
      await autofill(text);
      await user.click(screen.getByText('Send'));
      expect([input().value, host.get()]).toEqual([text, text]);
      expect(input()).toHaveAccessibleDescription(`Error: ${error}`);
    }
    await autofill('123 456');
    await user.click(screen.getByText('Send'));
    expect(host.submitted.mock.calls).toEqual([['123456']]);
  });
});

describe('nt-otp-input', () => {
  it('is one input that asks for SMS autofill and a keypad, and says its length', async () => {
    await start();
    expect(input()).toHaveAttribute('autocomplete', 'one-time-code');
    expect(input()).toHaveAttribute('inputmode', 'numeric');
    expect(input()).toHaveAccessibleDescription('The code has 6 digits');
    expect(boxes()).toHaveLength(6);
  });

  it('completes once when six digits arrive in one event', async () => {
    const { user, completions } = await start();
    await autofill('012345');
    await change(() => fireEvent.change(input()));
    await user.tab();
    expect(completions()).toEqual(['012345']);
  });

  it('does not complete again after a stray key or the same paste', async () => {
    const { user, completions } = await start();
    for (const keys of ['123456', ' ', '7', '{Backspace}']) await user.keyboard(keys);
    await user.paste('123 456');
    expect(input()).toHaveValue('123456');
    expect(completions()).toEqual(['123456']);
  });

  it('completes for a corrected code, and for the same code once the app has cleared it', async () => {
    const { user, host, completions } = await start();
    await user.keyboard('123456{Backspace}7');
    await change(() => host.code.set(''));
    await user.paste('123457');
    expect(completions()).toEqual(['123456', '123457', '123457']);
  });

  it('does not complete for a code that the app sets, or for one that is too long', async () => {
    const { user, host, completions } = await start();
    await change(() => host.code.set('123456'));
    await user.tab();
    await autofill('12345678');
    expect(completions()).toEqual([]);
  });

  it('takes the one code of a whole message, pasted or dropped, and refuses two', async () => {
    const { user, completions } = await start();
    await user.keyboard('12');
    await user.paste('Your code is\n012345\nIt lasts 10 minutes.');
    expect(input()).toHaveValue('012345');
    await autofill('Use 654321 to sign in');
    expect(input()).toHaveValue('654321');
    await user.clear(input());
    await user.paste('Use 111111 or 222222');
    expect(input()).toHaveValue('Use 111111 or 222222');
    expect(input()).toHaveAccessibleDescription(/only digits/);
    expect(completions()).toEqual(['012345', '654321']);
  });

  it('replaces an earlier attempt with a pasted whole code, but adds a part', async () => {
    const { user } = await start();
    await user.keyboard('99');
    await user.paste('1-2');
    expect(input()).toHaveValue('9912');
    await user.paste('١٢٣ ٤٥٦');
    expect(input()).toHaveValue('123456');
  });

  it('shows and speaks at once, and once, an error that more typing cannot mend', async () => {
    const { user, announce } = await start();
    await user.keyboard('123');
    expect(input()).not.toHaveAttribute('aria-invalid');
    for (const keys of ['4567', '8']) await user.keyboard(keys);
    expect(input()).toHaveAccessibleDescription('Error: Enter exactly 6 digits');
    await user.keyboard('x');
    expect(announce.mock.calls.map(([text]) => text)).toEqual([
      'Code: Enter exactly 6 digits',
      'Code: Enter the code using only digits',
    ]);
  });

  it('keeps a megabyte, in one wide box, with an error', async () => {
    const { host } = await start();
    await autofill('1'.repeat(1e6));
    expect(host.code()).toHaveLength(1e6);
    expect(boxes()).toHaveLength(1);
    expect(input()).toHaveAccessibleDescription('Error: Enter exactly 6 digits');
  });

  it('takes letters when it is alphanumeric', async () => {
    const { user, completions } = await start('alphanumeric length="4"');
    expect(input()).not.toHaveAttribute('inputmode');
    await user.paste('aB-12');
    expect(completions()).toEqual(['aB12']);
    await user.keyboard('{Backspace}é{Tab}');
    expect(input()).toHaveAccessibleDescription(/only letters A to Z and digits/);
  });

  it('says in development that a length is no count', async () => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    await start('length="0"');
    expect(error).toHaveBeenCalledWith(expect.stringMatching(/NT0302.*whole number/), input());
  });
});
