import { FormControl, Validators } from '@angular/forms';
import { NtCheckbox, NtCheckboxGroup } from 'ngx-nametag/checkbox';
import { NtColorInput } from 'ngx-nametag/color';
import { NtCombobox } from 'ngx-nametag/combobox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtDateInput } from 'ngx-nametag/date';
import { NtCalendar, NtDatePicker, NtDateRangePicker } from 'ngx-nametag/date-picker';
import { NtFileInput } from 'ngx-nametag/file';
import { NtNumberInput } from 'ngx-nametag/number';
import { NtOtpInput } from 'ngx-nametag/otp';
import { NtPasswordInput } from 'ngx-nametag/password';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { NtSelect } from 'ngx-nametag/select';
import { NtSlider } from 'ngx-nametag/slider';
import { NtSwitch } from 'ngx-nametag/switch';
import * as testing from 'ngx-nametag/testing';
import { NtTextarea } from 'ngx-nametag/textarea';
import { load } from '../../test-support/harness-loader';

const file = new File(['x'], 'cv.pdf');
const date = { day: '3', month: '11', year: '2024' };

// `entry` goes to setValue, unless there is an `enter`. It comes back from getValue, and reaches the form as `model`.
const CASES = [
  { tag: 'checkbox', imports: [NtCheckbox], harness: testing.NtCheckboxHarness, entry: true },
  { tag: 'switch', imports: [NtSwitch], harness: testing.NtSwitchHarness, entry: true },
  { tag: 'custom-input', imports: [NtCustomInput], harness: testing.NtCustomInputHarness, entry: 'Zoë 👋' },
  { tag: 'textarea', imports: [NtTextarea], harness: testing.NtTextareaHarness, entry: 'One\ntwo' },
  { tag: 'password-input', imports: [NtPasswordInput], harness: testing.NtPasswordInputHarness, entry: ' s3cret' },
  { tag: 'otp-input', imports: [NtOtpInput], harness: testing.NtOtpInputHarness, entry: '123456' },
  { tag: 'number-input', imports: [NtNumberInput], harness: testing.NtNumberInputHarness, entry: '-1.5', model: -1.5 },
  { tag: 'color-input', imports: [NtColorInput], harness: testing.NtColorInputHarness, entry: 'f80', model: '#ff8800' },
  { tag: 'slider', imports: [NtSlider], harness: testing.NtSliderHarness, entry: 30 },
  { tag: 'slider', imports: [NtSlider], attributes: 'range', harness: testing.NtSliderHarness, entry: [30, 40] },
  { tag: 'date-input', imports: [NtDateInput], harness: testing.NtDateInputHarness, entry: date, model: '2024-11-03' },
  {
    tag: 'date-picker',
    imports: [NtDatePicker],
    harness: testing.NtDatePickerHarness,
    entry: '11/03/2024',
    model: '2024-11-03',
  },
  {
    tag: 'date-range-picker',
    imports: [NtDateRangePicker],
    harness: testing.NtDateRangePickerHarness,
    entry: { start: '11/03/2024', end: '11/05/2024' },
    model: { start: '2024-11-03', end: '2024-11-05' },
  },
  {
    tag: 'calendar',
    imports: [NtCalendar],
    attributes: 'max="2024-11-30"',
    harness: testing.NtCalendarHarness,
    enter: (harness) => harness.pickDay('2024-11-03'),
    entry: '2024-11-03',
  },
  {
    tag: 'radio-group',
    imports: [NtRadioGroup, NtRadio],
    content: '<nt-radio label="Tea" value="t" /><nt-radio label="Milk" value="m" />',
    harness: testing.NtRadioGroupHarness,
    entry: 'Milk',
    model: 'm',
  },
  {
    tag: 'checkbox-group',
    imports: [NtCheckboxGroup, NtCheckbox],
    content: '<nt-checkbox label="Tea" optionValue="t" /><nt-checkbox label="Milk" optionValue="m" />',
    harness: testing.NtCheckboxGroupHarness,
    entry: ['Milk'],
    model: ['m'],
  },
  {
    tag: 'combobox',
    imports: [NtCombobox],
    attributes: `[options]="['Tea', 'Milk']"`,
    harness: testing.NtComboboxHarness,
    enter: (harness) => harness.selectOption('Milk'),
    entry: 'Milk',
  },
  {
    tag: 'select',
    imports: [NtSelect],
    attributes: `[options]="['Tea', 'Milk']"`,
    harness: testing.NtSelectHarness,
    entry: 'Milk',
  },
  {
    tag: 'file-input',
    imports: [NtFileInput],
    harness: testing.NtFileInputHarness,
    enter: (harness) => harness.addFiles([file]),
    entry: ['cv.pdf'],
    model: [file],
  },
];

describe.each(CASES)('the harness of nt-$tag', ({ tag, imports, attributes = '', content = '', harness, ...value }) => {
  const { entry, model = entry, enter = (found) => found.setValue(entry) } = value;

  async function setUp(more = '') {
    const control = new FormControl(null, Validators.required);
    const element = (own) => `<nt-${tag} ${attributes} ${own}>${content}</nt-${tag}>`;
    const template =
      element('label="Other" hint="Not this" errorMessage="Nor this"') +
      element(`label="Answer" hint="Think first" [formControl]="control" ${more}`);
    const { loader } = await load(template, imports, () => ({ control }));
    return { control, loader, found: await loader.getHarness(harness.with({ label: 'Answer' })) };
  }

  it('is found by its whole label or by a pattern, and by no other harness', async () => {
    const { loader, found } = await setUp();
    expect(await found.getLabel()).toBe('Answer');
    expect(await found.getHints()).toEqual(['Think first']);
    expect(await loader.countHarnesses(harness.with({ label: /er$/ }))).toBe(2);
    expect(await loader.hasHarness(harness.with({ label: 'Ans' }))).toBe(false);
    expect(await loader.hasHarness(testing.NtFieldHarness)).toBe(false);
  });

  it('shows the error on blur, and clears it with a value that reaches the model', async () => {
    const { control, found } = await setUp();
    await found.focus();
    expect([await found.isFocused(), await found.isRequired(), await found.isInvalid()]).toEqual([true, true, false]);
    expect(await found.getErrors()).toEqual([]);

    await found.blur();
    expect([await found.isFocused(), await found.isInvalid()]).toEqual([false, true]);
    expect(await found.getErrors()).toEqual(['This field is required']);

    await enter(found);
    expect(await found.getValue()).toEqual(entry);
    expect(control.value).toEqual(model);
    expect(await found.getErrors()).toEqual([]);
  });

  it('refuses to change a read-only or a disabled control', async () => {
    const { control, found } = await setUp('readonly');
    expect([await found.isReadonly(), await found.isDisabled()]).toEqual([true, false]);
    await expect(enter(found)).rejects.toThrow(/is read-only, so it cannot be changed/);
    control.disable();
    expect(await found.isDisabled()).toBe(true);
    await expect(enter(found)).rejects.toThrow(/is disabled, so it cannot be changed/);
    await expect(found.focus()).rejects.toThrow('"Answer" has no enabled control');
    expect(control.value).toBeNull();
  });
});
