import { FormControl } from '@angular/forms';
import { screen } from '@testing-library/dom';
import { NtColorInput } from 'ngx-nametag/color';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtDatePicker, NtDateRangePicker } from 'ngx-nametag/date-picker';
import { NtNumberInput } from 'ngx-nametag/number';
import { NtOtpInput } from 'ngx-nametag/otp';
import { NtPasswordInput } from 'ngx-nametag/password';
import { NtTextarea } from 'ngx-nametag/textarea';
import { change, mount } from '../test-support/mount';

const imports = [
  NtColorInput,
  NtCustomInput,
  NtDatePicker,
  NtDateRangePicker,
  NtNumberInput,
  NtOtpInput,
  NtPasswordInput,
  NtTextarea,
];
const button = () => screen.queryByRole('button', { name: 'Clear Answer' });

describe.each([
  { tag: 'nt-custom-input', filled: 'Ada', empty: '' },
  { tag: 'nt-textarea', filled: 'Ada', empty: '' },
  { tag: 'nt-password-input', filled: 'secret', empty: '' },
  { tag: 'nt-otp-input', filled: '123456', empty: '' },
  { tag: 'nt-number-input', filled: 0, empty: null },
  { tag: 'nt-date-picker', filled: '2024-11-03', empty: null },
  { tag: 'nt-date-range-picker', filled: { start: '2024-11-03', end: '2024-11-05' }, empty: null, first: 'Start date' },
  { tag: 'nt-color-input', filled: '#102030', empty: null },
])('a clearable $tag', ({ tag, filled, empty, first = 'Answer' }) => {
  const box = () => screen.getByLabelText(first);

  async function start(attributes = '') {
    const control = new FormControl<unknown>(filled);
    const template = `<${tag} label="Answer" clearable [formControl]="control" ${attributes} />`;
    return { control, ...(await mount(template, { imports, members: () => ({ control }) })) };
  }

  it('is emptied as if by typing, takes focus, and offers to clear any new text', async () => {
    const { control, user } = await start();
    await user.click(button()!);
    expect([control.value, control.dirty, control.touched]).toEqual([empty, true, false]);
    expect(box()).toHaveFocus();
    expect(button()).toBeNull();
    await user.keyboard('1x');
    await user.click(button()!);
    expect(box()).toHaveValue('');
    expect(control.valid).toBe(true);
  });

  it('has no button while it is disabled', async () => {
    const { control } = await start();
    await change(() => control.disable());
    expect(button()).toBeNull();
  });

  it('has no button while it is read-only', async () => {
    await start('readonly');
    expect(button()).toBeNull();
  });
});
