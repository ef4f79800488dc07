import { getDebugNode, signal } from '@angular/core';
import { FormArray, FormControl, FormGroup, NgForm } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { screen } from '@testing-library/dom';
import { PARSING, leave, textIn } from '../../test-support/controls';
import { change, mount } from '../../test-support/mount';

const record = (updateOn?: 'blur' | 'submit') => new FormGroup({ answer: new FormControl(null) }, { updateOn });

function records() {
  const [first, second] = [record(), record()];
  const rows = signal([
    { id: 1, answer: null },
    { id: 2, answer: null },
  ]);
  return {
    first,
    second,
    onBlur: record('blur'),
    onSubmit: record('submit'),
    list: new FormArray([record(), record()]),
    shown: signal(first),
    rows,
    tree: form(rows),
    row: signal(0),
    sent: jest.fn(),
  };
}

type Host = ReturnType<typeof records>;
/** `$` stands for the control. */
type Layout = [form: string, binding: string, around?: string];

const NAME = 'formControlName="answer"';
const BY_NAME: Layout = ['[formGroup]="shown()"', NAME];
const BY_CONTROL: Layout = ['ngNoForm', '[formControl]="shown().controls.answer"'];
const BY_FIELD: Layout = ['[formRoot]="tree"', '[formField]="tree[row()].answer"'];
const ngForm = () => getDebugNode(document.querySelector('form'))!.injector.get(NgForm);
const QUIET = { emitEvent: false };

const ENDINGS: [string, Layout, (host: Host) => unknown][] = [
  ['setValue(null)', BY_NAME, ({ first }) => first.controls.answer.setValue(null)],
  ['a quiet patchValue', BY_CONTROL, ({ first }) => first.patchValue({ answer: null }, QUIET)],
  ['a reset', BY_NAME, ({ first }) => first.reset()],
  ['a quiet reset', BY_NAME, ({ first }) => first.reset(undefined, QUIET)],
  ['a write under updateOn blur', ['[formGroup]="onBlur"', NAME], ({ onBlur }) => onBlur.setValue({ answer: null })],
  [
    'a reset under updateOn submit',
    ['[formGroup]="onSubmit"', NAME],
    ({ onSubmit }) => onSubmit.reset(undefined, QUIET),
  ],
  ['another [formGroup]', BY_NAME, ({ shown, second }) => shown.set(second)],
  ['another [formControl]', BY_CONTROL, ({ shown, second }) => shown.set(second)],
  ['setControl', BY_NAME, ({ first }) => first.setControl('answer', new FormControl(null))],
  [
    'another row of a FormArray taking its place',
    ['[formArray]="list"', NAME, '<div [formGroupName]="0">$</div>'],
    ({ list }) => list.setControl(0, record()),
  ],
  [
    "a write to an ngModel's control",
    ['', 'name="answer" [ngModel]="null"'],
    () => ngForm().setValue({ answer: null }),
  ],
  ['another [formField]', BY_FIELD, ({ row }) => row.set(1)],
  ['the next row of a signal taking its place', BY_FIELD, ({ rows }) => rows.update((list) => list.slice(1))],
  ['a reset of Signal Forms', BY_FIELD, ({ tree }) => tree().reset()],
  ['a native reset', ['ngNoForm', '[value]="null"'], () => document.querySelector('form')!.reset()],
];

describe.each(PARSING)('text that $name cannot read', (control) => {
  it.each(ENDINGS)('ends with %s, and leaves every record valid', async (_, [attributes, binding, around], end) => {
    const content = (around ?? '$').replace('$', control.template(binding));
    const { root, host, user } = await mount(
      `<form ntForm ${attributes} (ntSubmit)="sent()">${content}<button>Send</button></form>`,
      { imports: control.imports, members: records },
    );
    await change(() => (control.enter(root, control.unreadable!), leave()));
    await user.click(screen.getByText('Send'));
    expect(host.sent).not.toHaveBeenCalled();

    await change(() => end(host));
    expect(textIn(root)).toBe('');
    expect(root.querySelector('[aria-invalid]')).toBeNull();
    for (const model of [host.first, host.second, host.onBlur, host.onSubmit, host.list])
      expect(model.valid).toBe(true);
    expect(host.tree().valid()).toBe(true);
    await user.click(screen.getByText('Send'));
    expect(host.sent).toHaveBeenCalledTimes(1);
  });

  it('is gone at once for the code that wrote over it', async () => {
    const { root, host } = await mount(control.template('[formControl]="first.controls.answer"'), {
      imports: control.imports,
      members: records,
    });
    await change(() => (control.enter(root, control.unreadable!), leave()));
    host.first.setValue({ answer: null });
    expect(host.first.valid).toBe(true);
  });

  it.each([BY_NAME, BY_FIELD])('stays while the app changes something else, with %s', async (attributes, binding) => {
    const { root, host } = await mount(`<form ${attributes}>${control.template(binding)}</form>`, {
      imports: control.imports,
      members: records,
    });
    await change(() => (control.enter(root, control.unreadable!), leave()));
    const text = textIn(root);
    await change(() => (host.first.controls.answer.updateValueAndValidity(), host.tree[0].id().value.set(3)));
    expect(textIn(root)).toBe(text);
    expect(host.first.valid && host.tree().valid()).toBe(false);
  });
});
