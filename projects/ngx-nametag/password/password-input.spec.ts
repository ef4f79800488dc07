import { LiveAnnouncer } from '@angular/cdk/a11y';
import { screen } from '@testing-library/dom';
import { BINDINGS, Binding } from '../test-support/bindings';
import { change, mount } from '../test-support/mount';
import { NtPasswordInput } from './public-api';

const input = () => screen.getByLabelText<HTMLInputElement>('Password');
const button = (name: string) => screen.getByRole('button', { name });

async function start(binding: Binding = BINDINGS[1], attributes = '') {
  const announce = jest.fn();
  const mounted = await mount(
    `<form ${binding.form} (submit)="submitted(type()); $event.preventDefault()">
      <nt-password-input label="Password" ${attributes} ${binding.control('value')} />
      <button>Send</button><button formnovalidate>Save</button><button type="reset">Clear</button>
    </form>`,
    {
      imports: [NtPasswordInput],
      providers: [{ provide: LiveAnnouncer, useValue: { announce } }],
      members: () => ({ ...binding.create(''), type: () => input().type }),
    },
  );
  return { ...mounted, announce };
}

async function startRevealed(binding?: Binding) {
  const mounted = await start(binding);
  await mounted.user.type(input(), ' s3cret ');
  await mounted.user.click(button('Show password'));
  expect(input().type).toBe('text');
  return mounted;
}

describe('nt-password-input', () => {
  it('shows and hides the same text, says so, and submits nothing', async () => {
    const { user, host, announce } = await startRevealed();
    expect(input()).toHaveValue(' s3cret ');
    expect(button('Hide password')).toHaveAttribute('aria-controls', input().id);
    await user.click(button('Hide password'));
    expect(input().type).toBe('password');
    expect(host.get()).toBe(' s3cret ');
    expect(announce.mock.calls.map(([text]) => text)).toEqual(['Your password is visible', 'Your password is hidden']);
    expect(host.submitted).not.toHaveBeenCalled();
  });

  it('is never spell-checked, corrected or capitalised, and keeps its text out of the markup', async () => {
    const { root } = await startRevealed();
    expect(input()).toHaveAttribute('spellcheck', 'false');
    expect(input()).toHaveAttribute('autocorrect', 'off');
    expect(input()).toHaveAttribute('autocapitalize', 'none');
    expect(root.innerHTML).not.toContain('s3cret');
  });

  it.each([
    ['', 'current-password'],
    ['autocomplete="new-password"', 'new-password'],
  ])('tells password managers its purpose, given "%s"', async (attributes, purpose) => {
    await start(undefined, attributes);
    expect(input()).toHaveAttribute('autocomplete', purpose);
  });

  it.each(['Send', 'Save'])("is masked before the app hears a submit by %s, and doesn't speak", async (name) => {
    const { user, host, announce } = await startRevealed();
    await user.click(button(name));
    expect(host.submitted.mock.calls).toEqual([['password']]);
    expect(announce).toHaveBeenCalledTimes(1);
    await user.click(button('Show password'));
    expect(input().type).toBe('text');
  });

  it.each(BINDINGS)('is masked by a native reset with $name', async (binding) => {
    const { user } = await startRevealed(binding);
    await user.click(button('Clear'));
    expect(input()).toMatchObject({ type: 'password', value: '' });
  });

  it.each(BINDINGS.slice(0, 3))('is masked by a reset of the model with $name', async (binding) => {
    const { host } = await startRevealed(binding);
    await change(() => host.reset?.());
    expect(input()).toMatchObject({ type: 'password', value: '' });
  });

  it('is masked when it is disabled, and stays so', async () => {
    const { host } = await startRevealed();
    await change(() => host.disable(true));
    expect(button('Show password')).toBeDisabled();
    await change(() => host.disable(false));
    expect(input().type).toBe('password');
  });

  it('is masked when the page is left', async () => {
    await startRevealed();
    window.dispatchEvent(new Event('pagehide'));
    expect(input().type).toBe('password');
  });

  it('shows no error until focus has left the button too', async () => {
    const { user } = await start();
    await user.click(input());
    await user.tab();
    expect(button('Show password')).toHaveFocus();
    expect(input()).not.toHaveAttribute('aria-invalid');
    await user.tab();
    expect(input()).toHaveAttribute('aria-invalid', 'true');
  });
});
