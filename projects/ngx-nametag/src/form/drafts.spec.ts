import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { FormField, FormRoot, debounce, form, required } from '@angular/forms/signals';
import { screen } from '@testing-library/dom';
import { NtForm } from 'ngx-nametag';
import { CONTROLS, Control } from '../../test-support/controls';
import { PARTS, change, mount } from '../../test-support/mount';

const ANGULAR = [FormsModule, ReactiveFormsModule, FormField, FormRoot];

function reactive(updateOn: 'blur' | 'submit') {
  return (empty: unknown) => {
    const controls = { answer: new FormControl(empty), missing: new FormControl('', Validators.required) };
    return { group: new FormGroup(controls, { updateOn }), read: () => controls.answer.value };
  };
}

function debounced(delay: number | 'blur') {
  return (empty: unknown) => {
    const model = signal({ answer: empty, missing: '' });
    const tree = form(model, (path) => (debounce(path.answer, delay), required(path.missing)));
    return { tree, read: () => model().answer };
  };
}

function plain(empty: unknown) {
  const answer = signal(empty);
  return { answer, read: answer };
}

const WAYS: [name: string, form: string, binding: string, members: (empty: unknown) => { read(): unknown }][] = [
  ['updateOn submit', '[formGroup]="group"', 'formControlName="answer"', reactive('submit')],
  ['updateOn blur', '[formGroup]="group"', 'formControlName="answer"', reactive('blur')],
  ['updateOn submit and no form directive', 'ngNoForm', '[formControl]="group.controls.answer"', reactive('submit')],
  ['ngModel', `[ngFormOptions]="{ updateOn: 'submit' }"`, 'name="answer" [(ngModel)]="answer"', plain],
  ['a debounce', '[formRoot]="tree"', '[formField]="tree.answer"', debounced(60_000)],
  ['a debounce until blur', 'ngNoForm', '[formField]="tree.answer"', debounced('blur')],
];

describe.each(WAYS)('under %s, a formnovalidate button', (name, attributes, binding, members) => {
  /** @param imports Listeners run in their order. */
  async function saveDraft(control: Control, imports) {
    const saved: unknown[] = [];
    const template = `<form ntForm ${attributes} (submit)="save()" (ntSubmit)="save()">
      ${control.template(binding)}<button formnovalidate>Draft</button>
    </form>`;
    class Draft {
      readonly model = members(control.empty);

      constructor() {
        Object.assign(this, this.model);
      }

      save() {
        saved.push(this.model.read());
      }
    }
    Component({ selector: 'app-draft', template, imports: [...imports, ...PARTS, ...control.imports] })(Draft);
    const { root } = await mount('<app-draft />', { imports: [Draft] });
    await change(() => control.enter(root, control.entries[0]));
    // As Enter does, this leaves focus where it is.
    await change(() => screen.getByText('Draft').click());
    return saved;
  }

  // Only a form directive can fetch what Angular's own accessor holds for a submit.
  const controls = CONTROLS.filter(({ isNative }) => !isNative || !name.includes('no form directive'));

  it.each(controls)('saves what was entered in $name, with NtForm imported first', async (control) => {
    expect(await saveDraft(control, [NtForm, ...ANGULAR])).toEqual([control.values[0], control.values[0]]);
  });

  it.each(controls.slice(0, 2))('saves what was entered in $name, with NtForm imported last', async (control) => {
    expect(await saveDraft(control, [...ANGULAR, NtForm])).toEqual([control.values[0], control.values[0]]);
  });
});
