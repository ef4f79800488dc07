import { signal } from '@angular/core';
import { NtCheckbox, NtCheckboxGroup } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import {
  NtCheckboxGroupHarness,
  NtCheckboxHarness,
  NtCustomInputHarness,
  NtRadioGroupHarness,
  NtRadioHarness,
} from 'ngx-nametag/testing';
import { load } from '../../test-support/harness-loader';

const IMPORTS = [NtCheckbox, NtCheckboxGroup, NtCustomInput, NtRadio, NtRadioGroup];

describe('NtRadioGroupHarness', () => {
  const TEMPLATE = `
    <nt-radio-group label="Contact by" hint="Choose one">
      <nt-radio label="Post" value="post" disabled />
      <nt-radio #phone label="Phone" value="phone" hint="Weekdays">
        @if (phone.checked()) {
          <nt-custom-input label="Number" hint="With the area code" required />
          <nt-radio-group label="Time" value="am">
            <nt-radio label="Morning" value="am" />
            <nt-radio label="Evening" value="pm" />
          </nt-radio-group>
        }
      </nt-radio>
      <nt-radio label="Email" value="email" />
    </nt-radio-group>`;

  async function setUp() {
    const { loader } = await load(TEMPLATE, IMPORTS);
    return loader.getHarness(NtRadioGroupHarness.with({ label: 'Contact by' }));
  }

  it('keeps revealed fields and a nested group apart from its own', async () => {
    const group = await setUp();
    expect(await group.getValue()).toBeNull();
    expect(await group.hasHarness(NtCustomInputHarness)).toBe(false);

    await group.setValue(/^Ph/);
    const phone = await group.getHarness(NtRadioHarness.with({ label: 'Phone' }));
    const time = await phone.getHarness(NtRadioGroupHarness);
    const number = await phone.getHarness(NtCustomInputHarness.with({ label: 'Number' }));
    await time.setValue('Evening');
    await number.blur();

    expect(await group.getOptions()).toEqual(['Post', 'Phone', 'Email']);
    expect([await group.getValue(), await time.getValue()]).toEqual(['Phone', 'Evening']);
    expect(await phone.getHints()).toEqual(['Choose one', 'Weekdays']);
    expect(await number.getErrors()).toEqual(['This field is required']);
    expect([await group.getErrors(), await phone.getErrors()]).toEqual([[], []]);
  });

  it('focuses the chosen radio, or else the first enabled one', async () => {
    const group = await setUp();
    await group.focus();
    expect(document.activeElement).toHaveAccessibleName('Phone');
    await group.setValue('Email');
    await group.blur();
    await group.focus();
    expect(document.activeElement).toHaveAccessibleName('Email');
  });

  it('says why an option cannot be chosen', async () => {
    const group = await setUp();
    await expect(group.setValue('Post')).rejects.toThrow('"Post" is disabled');
    await expect(group.setValue('Fax')).rejects.toThrow(
      'No option of "Contact by" matches "Fax". Found: "Post", "Phone", "Email".',
    );
  });
});

describe('NtCheckboxGroupHarness', () => {
  async function setUp() {
    const { loader, host } = await load(
      `<nt-checkbox-group label="Toppings" [(value)]="value">
        <nt-checkbox label="Select all" [checked]="true" />
        <nt-checkbox label="Olives" [optionValue]="olives">
          <nt-checkbox-group label="Colour" [value]="['green']">
            <nt-checkbox label="Green" optionValue="green" />
          </nt-checkbox-group>
        </nt-checkbox>
        <nt-checkbox label="Basil" optionValue="basil" />
        <nt-checkbox label="Plain" optionValue="plain" exclusive />
      </nt-checkbox-group>`,
      IMPORTS,
      () => ({ value: signal(['plain']), olives: { id: 1 } }),
    );
    return { host, group: await loader.getHarness(NtCheckboxGroupHarness.with({ label: 'Toppings' })) };
  }

  it('ticks exactly the options that are named, and leaves other checkboxes alone', async () => {
    const { group, host } = await setUp();
    expect(await group.getOptions()).toEqual(['Olives', 'Basil', 'Plain']);
    await group.setValue(['Basil', /Oliv/]);
    expect(await group.getValue()).toEqual(['Olives', 'Basil']);
    expect(host.value()).toEqual(['basil', host.olives]);
    await group.setValue([]);
    expect(host.value()).toEqual([]);
    for (const label of ['Select all', 'Green']) {
      expect(await (await group.getHarness(NtCheckboxHarness.with({ label }))).getValue()).toBe(true);
    }
  });

  it('changes nothing when one label is unknown', async () => {
    const { group, host } = await setUp();
    await expect(group.setValue(['Basil', 'Ham'])).rejects.toThrow('matches "Ham"');
    expect(host.value()).toEqual(['plain']);
  });
});

describe('NtCheckboxHarness', () => {
  it.each([true, false])('takes a mixed box to %s', async (checked) => {
    const { loader } = await load('<nt-checkbox label="All" [indeterminate]="true" />', IMPORTS);
    const box = await loader.getHarness(NtCheckboxHarness);
    expect(await box.isIndeterminate()).toBe(true);
    await box.setValue(checked);
    await box.setValue(checked);
    expect([await box.getValue(), await box.isIndeterminate()]).toEqual([checked, false]);
  });
});
