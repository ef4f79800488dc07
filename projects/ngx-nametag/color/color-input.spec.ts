import { FormControl } from '@angular/forms';
import { fireEvent, screen } from '@testing-library/dom';
import { BINDINGS } from '../test-support/bindings';
import { change, mount } from '../test-support/mount';
import { NtColorInput } from './public-api';

const imports = [NtColorInput];
const box = () => screen.getByRole<HTMLInputElement>('textbox');
const swatch = () => screen.getByLabelText<HTMLInputElement>('Colour picker for Ink');

async function start(initial: unknown, attributes = '') {
  const control = new FormControl(initial);
  const { user } = await mount(`<nt-color-input label="Ink" [formControl]="control" ${attributes} />`, {
    imports,
    members: () => ({ control }),
  });
  return { user, control };
}

describe.each(BINDINGS)('nt-color-input with $name', (binding) => {
  const start = (initial: unknown) =>
    mount(
      `<form ntForm ${binding.form} (ntSubmit)="submitted()">
        <nt-color-input label="Ink" ${binding.control('value')} /><button>Send</button>
      </form>`,
      { imports, members: () => binding.create(initial) },
    );

  it('keeps unreadable text as typed, with its own error alone, until the app writes a value', async () => {
    const { host, user } = await start(null);
    await user.type(box(), 'teal{Enter}');
    expect([box().value, host.get()]).toEqual(['teal', null]);
    expect(box()).toHaveAccessibleDescription(/^Error: Enter a colour, like #\w{6}$/);
    expect(host.submitted).not.toHaveBeenCalled();
    await change(() => host.set('#102030'));
    expect([box().value, swatch().value]).toEqual(['#102030', '#102030']);
    expect(box()).toBeValid();
  });

  it.each(['teal', '#ff880080', 255])('keeps a stored %j, with an error', async (value) => {
    const { host, user } = await start(value);
    await user.click(screen.getByRole('button'));
    expect([box().value, host.get()]).toEqual([`${value}`, value]);
    expect(box()).toHaveAccessibleDescription(/saved value cannot be used/);
    expect(swatch()).toHaveAttribute('data-empty');
    expect(host.submitted).not.toHaveBeenCalled();
  });
});

it('leaves text alone while it is typed, and rewrites it when focus leaves', async () => {
  const { user, control } = await start(null);
  await user.type(box(), 'F80');
  expect([box().value, control.value]).toEqual(['F80', '#ff8800']);
  await user.click(document.body);
  expect(box()).toHaveValue('#ff8800');
});

it('shows a colour that the app wrote in another way, and leaves the model as it is', async () => {
  const { user, control } = await start('#F80');
  await user.click(box());
  await user.click(document.body);
  expect([swatch().value, control.value, control.valid, control.dirty]).toEqual(['#ff8800', '#F80', true, false]);
});

it('replaces unreadable text with what is picked', async () => {
  const { user, control } = await start(null);
  await user.type(box(), 'rgba(0, 0, 0, 0.5){Tab}');
  expect(control.hasError('colorTransparent')).toBe(true);
  expect(control.touched).toBe(false);
  await change(() => fireEvent.input(swatch(), { target: { value: '#102030' } }));
  expect([box().value, control.value, control.valid]).toEqual(['#102030', '#102030', true]);
});

it('offers no picker while it is read-only', async () => {
  await start('#102030', 'readonly');
  expect(swatch()).toBeDisabled();
});
