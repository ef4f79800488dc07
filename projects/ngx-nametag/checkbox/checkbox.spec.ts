import { signal } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { screen } from '@testing-library/dom';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { change, mount } from '../test-support/mount';
import { NtCheckbox, NtCheckboxGroup } from './public-api';

const imports = [NtCheckbox, NtCheckboxGroup, NtCustomInput];
const box = (name: string) => screen.getByRole<HTMLInputElement>('checkbox', { name });

it.each([
  ['Validators.required', Validators.required, ''],
  ['Validators.requiredTrue', Validators.requiredTrue, ''],
  ['the required attribute', null, 'required'],
])('takes %s to mean ticked', async (_, validator, attribute) => {
  const terms = new FormControl(true, validator);
  const { user } = await mount(`<nt-checkbox label="Terms" [formControl]="terms" ${attribute} />`, {
    imports,
    members: () => ({ terms }),
  });
  terms.setValue(false);
  expect(terms.errors).toEqual({ required: true });
  await user.tab();
  await user.tab();
  expect(box('Terms')).toHaveAttribute('aria-required', 'true');
  expect(box('Terms')).toHaveAttribute('aria-invalid', 'true');
  await user.click(box('Terms'));
  expect(terms.valid).toBe(true);
});

it('takes its validator away with it', async () => {
  const terms = new FormControl(false, Validators.required);
  const { fixture } = await mount('<nt-checkbox label="Terms" [formControl]="terms" />', {
    imports,
    members: () => ({ terms }),
  });
  expect(terms.valid).toBe(false);
  fixture.destroy();
  expect(terms.valid).toBe(true);
});

it('unticks a box whose tick the app takes back', async () => {
  const on = new FormControl(false);
  on.valueChanges.subscribe(() => on.setValue(false, { emitEvent: false }));
  const { user } = await mount('<nt-checkbox label="A" [formControl]="on" />', { imports, members: () => ({ on }) });
  await user.click(box('A'));
  expect(box('A')).not.toBeChecked();
});

describe('a group', () => {
  const start = (initial: string[] | null) =>
    mount(
      `<nt-checkbox-group label="Contact" hint="Any" required [(value)]="value">
        <nt-checkbox label="All" />
        <nt-checkbox label="Email" optionValue="email" hint="Weekly" />
        <nt-checkbox #phone label="Phone" optionValue="phone">
          @if (phone.checked()) {<nt-custom-input label="Number" hint="Digits" />}
        </nt-checkbox>
        <nt-checkbox label="None" optionValue="none" exclusive />
      </nt-checkbox-group>`,
      { imports, members: () => ({ value: signal(initial) }) },
    );

  it('has the exclusive option and the others untick each other', async () => {
    const { user, host } = await start(['email', 'phone']);
    await user.click(box('None'));
    expect([host.value(), box('Email').checked]).toEqual([['none'], false]);
    await user.click(box('Email'));
    expect([host.value(), box('None').checked]).toEqual([['email'], false]);
  });

  it('keeps a value that no option stands for, and leaves out a box with no optionValue', async () => {
    const { user, host } = await start(['post']);
    await user.click(box('Email'));
    await user.click(box('All'));
    expect(host.value()).toEqual(['post', 'email']);
    expect(box('All')).toBeChecked();
  });

  it("gives each option the group's description, and a revealed field only its own", async () => {
    const { host } = await start(null);
    await change(() => host.value.set(['phone']));
    expect(box('Email')).toHaveAccessibleDescription('Any Weekly');
    expect(box('Phone')).toHaveAccessibleDescription('Any');
    expect(screen.getByLabelText('Number')).toHaveAccessibleDescription('Digits');
  });

  it('shows no error while focus moves between its options', async () => {
    const { user } = await start([]);
    for (let i = 0; i < 4; i++) await user.tab();
    expect(box('None')).not.toHaveAttribute('aria-invalid');
    await user.click(document.body);
    expect(box('None')).toHaveAttribute('aria-invalid', 'true');
  });
});
