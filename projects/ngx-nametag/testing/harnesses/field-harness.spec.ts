import { signal } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { NtField } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCheckboxHarness, NtFieldHarness } from 'ngx-nametag/testing';
import { load } from '../../test-support/harness-loader';
import { component } from '../../test-support/mount';

describe('NtFieldHarness', () => {
  it.each([
    ['a label', '<label ntLabel> Full\n name <span aria-hidden="true">*</span></label><input ntControl />'],
    ['a label around a select', '<label ntLabel>Full name <select ntControl><option>Al</option></select></label>'],
    ['two labels', '<b ntLabel>Full</b><b ntLabel>name</b><input ntControl />'],
    ['aria-label', '<input ntControl aria-label="Full name" />'],
    ['a heading elsewhere', '<input ntControl aria-labelledby="heading" />'],
    ['a label, with an awkward id', `<label ntLabel>Full name</label><input ntControl id='rows[0]."a"' />`],
  ])('finds a field named by %s', async (_, content) => {
    const { loader } = await load(`<h2 id="heading">Full name</h2><nt-field>${content}</nt-field>`);
    expect(await loader.countHarnesses(NtFieldHarness.with({ label: 'Full name' }))).toBe(1);
  });

  it("finds an app's own shell, and takes the CDK's filters", async () => {
    const shell = component('app-shell', '<ng-content />', [], { hostDirectives: [NtField] });
    const row = '<app-shell><label ntLabel>City</label><input ntControl /></app-shell>';
    const { loader } = await load(`${row}<section>${row}</section>`, [shell]);
    expect(await loader.countHarnesses(NtFieldHarness.with({ label: 'City' }))).toBe(2);
    expect(await loader.countHarnesses(NtFieldHarness.with({ label: 'City', ancestor: 'section' }))).toBe(1);
  });

  it('lists the errors that show, written and default, in page order', async () => {
    const control = new FormControl('', [Validators.required, Validators.minLength(5), Validators.email]);
    const { loader } = await load(
      `<nt-field>
        <label ntLabel>Email</label>
        <nt-error kind="required">Enter your email</nt-error>
        <nt-error kind="email">Add an <span class="nt-visually-hidden">at</span> sign</nt-error>
        <nt-errors />
        <input ntControl [formControl]="control" />
      </nt-field>`,
      [],
      () => ({ control }),
    );
    const field = await loader.getHarness(NtFieldHarness);
    await field.setValue('al');
    await field.blur();
    expect(await field.getErrors()).toEqual(['Add an at sign', 'Enter at least 5 characters']);
    await field.setValue('');
    expect(await field.getErrors()).toEqual(['Enter your email']);
  });

  it('keeps a field apart from the fields inside it', async () => {
    const { loader } = await load(
      `<nt-field>
        <label ntLabel>Outer</label>
        <nt-field>
          <label ntLabel>Inner</label>
          <nt-checkbox label="Innermost" errorMessage="Tick it" />
          <nt-hint>Inner hint</nt-hint>
          <input ntControl value="inner" />
        </nt-field>
        <input ntControl value="outer" />
      </nt-field>`,
      [NtCheckbox],
    );
    const outer = await loader.getHarness(NtFieldHarness.with({ label: 'Outer' }));
    const inner = await outer.getHarness(NtFieldHarness);
    expect([await outer.getValue(), await outer.getHints(), await outer.getErrors()]).toEqual(['outer', [], []]);
    expect([await inner.getValue(), await inner.getHints()]).toEqual(['inner', ['Inner hint']]);
    await (await inner.getHarness(NtCheckboxHarness)).focus();
    expect(await inner.isFocused()).toBe(false);
  });

  it.each(['[formControl]="control"', '[formField]="field"'])('chooses from a select with %s', async (binding) => {
    const { loader, host } = await load(
      `<nt-field>
        <label ntLabel>Country</label>
        <select ntControl ${binding}>
          <option value="">None</option>
          <optgroup label="Europe"><option value="fr">France</option><option disabled>Spain</option></optgroup>
        </select>
      </nt-field>`,
      [],
      () => ({ control: new FormControl(''), field: form(signal('')) }),
    );
    const field = await loader.getHarness(NtFieldHarness);
    await field.setValue('France');
    expect(await field.getValue()).toBe('France');
    expect(host.control.value || host.field().value()).toBe('fr');
    await expect(field.setValue('Spain')).rejects.toThrow('"Spain" is disabled');
    await expect(field.setValue('Peru')).rejects.toThrow(
      'No option of "Country" matches "Peru". Found: "None", "France", "Spain".',
    );
  });

  it.each([
    ['time', '09:30', '09:30'],
    ['range', '7', 7],
  ])('sets a native %s input', async (type, text, model) => {
    const template = `<nt-field><input ntControl aria-label="It" type="${type}" [formControl]="control" /></nt-field>`;
    const { loader, host } = await load(template, [], () => ({ control: new FormControl() }));
    await (await loader.getHarness(NtFieldHarness)).setValue(text);
    expect(host.control.value).toBe(model);
  });

  it('hands over a control that it cannot work', async () => {
    const { loader } = await load(
      '<nt-field><div ntControl role="slider" tabindex="0" aria-label="Mood"></div></nt-field>',
    );
    const field = await loader.getHarness(NtFieldHarness.with({ label: 'Mood' }));
    await expect(field.setValue('1')).rejects.toThrow('Use getControl()');
    expect(await (await field.getControl()).getAttribute('role')).toBe('slider');
  });
});
