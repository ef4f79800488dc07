import { signal } from '@angular/core';
import { FormControl, ValidatorFn, Validators } from '@angular/forms';
import * as schema from '@angular/forms/signals';
import { screen } from '@testing-library/dom';
import { provideNtMessages } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { change, mount } from '../../test-support/mount';

const input = () => screen.getByRole('textbox');

async function start(value: unknown, validator: ValidatorFn, parts = '', providers = provideNtMessages({})) {
  const control = new FormControl(value, validator);
  control.markAsTouched();
  return mount(
    `<nt-custom-input [formControl]="control"><label ntLabel>{{ label() }}</label>${parts}</nt-custom-input>`,
    { imports: [NtCustomInput], providers, members: () => ({ control, label: signal('Name') }) },
  );
}

it.each<[unknown, ValidatorFn, string]>([
  ['', Validators.required, 'This field is required'],
  ['a', Validators.email, 'Enter an email address, like name@example.com'],
  ['a', Validators.pattern(/\d/), 'Enter this in the expected format'],
  ['1', Validators.min(1900), 'Enter 1900 or more'],
  ['1', Validators.max(0), 'Enter 0 or less'],
  ['a', Validators.minLength(2), 'Enter at least 2 characters'],
  ['ab', Validators.maxLength(1), 'Enter at most 1 character'],
  [['a'], Validators.minLength(2), 'Choose at least 2'],
  ['', () => ({ unknown: true }), 'Check this value'],
  ['', () => ({ constructor: { message: ' ' } }), 'Check this value'],
])('words a Reactive Forms error for %j', async (value, validator, message) => {
  await start(value, validator);
  expect(input()).toHaveAccessibleDescription(`Error: ${message}`);
});

it.each<[() => schema.ValidationError, string]>([
  [() => schema.minError(2), 'Enter 2 or more'],
  [() => schema.minLengthError(2), 'Enter at least 2 characters'],
  [() => schema.minDateError(new Date('2024-11-03')), 'Enter November 3, 2024 or later'],
  [() => schema.maxDateError(new Date(2024, 10, 3, 12)), 'Enter November 3, 2024 or earlier'],
  [() => schema.requiredError({ message: 'Own words' }), 'Own words'],
])('words a Signal Forms error: %#', async (error, message) => {
  const { host } = await mount('<nt-custom-input label="Name" [formField]="tree" />', {
    imports: [NtCustomInput],
    members: () => ({ tree: schema.form(signal('a'), (path) => schema.validate(path, error)) }),
  });
  await change(() => host.tree().markAsTouched());
  expect(input()).toHaveAccessibleDescription(`Error: ${message}`);
});

it("prefers a projected error, then the validator's message, then the table", async () => {
  const errors = () => ({ a: 'Validator a', b: 'Validator b', c: true });
  await start(
    '',
    errors,
    '<nt-error kind="a">Projected a</nt-error>',
    provideNtMessages({ a: 'x', b: 'x', c: 'Table c' }),
  );
  expect(input()).toHaveAccessibleDescription('Error: Projected a Error: Validator b Error: Table c');
});

it.each(['minlength', 'minLength'])('takes %s for either spelling of the kind', async (kind) => {
  await start(
    'a',
    Validators.minLength(2),
    '',
    provideNtMessages({ [kind]: (e) => `${e.minLength} ${e.requiredLength}` }),
  );
  expect(input()).toHaveAccessibleDescription('Error: 2 2');
});

it('gives a message function the label, and follows it', async () => {
  const { host } = await start('', Validators.required, '', provideNtMessages({ required: (_, label) => `${label}?` }));
  expect(input()).toHaveAccessibleDescription('Error: Name?');
  await change(() => host.label.set('Nom'));
  expect(input()).toHaveAccessibleDescription('Error: Nom?');
});
