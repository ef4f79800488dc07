import { signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { fireEvent, screen } from '@testing-library/dom';
import { NtConfig, provideNametag } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { change, component, mount } from '../../test-support/mount';

const input = () => screen.getByRole<HTMLInputElement>('textbox');
const imports = [NtCustomInput];

describe.each([
  [
    'ntControl',
    '<nt-field><label ntLabel>A</label><nt-errors /><input ntControl [formControl]="control()" @ /></nt-field>',
  ],
  ['[formControl]', '<nt-custom-input label="A" [formControl]="control()" @ />'],
  ['[control]', '<nt-custom-input label="A" [control]="control()" @ />'],
])('%s in an OnPush child', (_, template) => {
  async function start(first: FormControl, attributes = '', config: NtConfig = {}) {
    const control = signal(first);
    const Child = component('nt-child', template.replace('@', attributes), imports);
    Object.assign(Child.prototype, { control });
    const group = new FormGroup({ first });
    const page = await mount('<form [formGroup]="group"><nt-child /><button>Send</button></form>', {
      imports: [Child],
      providers: [provideNametag(config)],
      members: () => ({ group }),
    });
    return { ...page, control, group };
  }
  const required = () => new FormControl('', Validators.required);

  it('shows errors after markAllAsTouched from a timer', async () => {
    const { group } = await start(required());
    await change(() => group.markAllAsTouched());
    expect(input()).toHaveAccessibleDescription('Error: This field is required');
  });

  it.each([true, false])('follows disable and setValue with emitEvent %s', async (emitEvent) => {
    const { group } = await start(required());
    await change(() => group.disable({ emitEvent }));
    expect(input()).toBeDisabled();
    await change(() => group.enable({ emitEvent }));
    expect(input()).toBeEnabled();
    await change(() => group.setValue({ first: 'B' }, { emitEvent }));
    expect(input()).toHaveValue('B');
  });

  it('shows errors that are set later, and those of a late async validator', async () => {
    let answer!: (errors: object) => void;
    const control = new FormControl(
      '',
      null,
      () =>
        new Promise((resolve) => {
          answer = resolve;
        }),
    );
    control.markAsTouched();
    await start(control);
    await change(() => answer({ taken: 'Taken' }));
    expect(input()).toHaveAccessibleDescription('Error: Taken');
    await change(() => control.setErrors({ other: { message: 'Other' } }));
    expect(input()).toHaveAccessibleDescription('Error: Other');
  });

  it('follows a required validator that is added and removed', async () => {
    const control = new FormControl('A');
    const { root } = await start(control);
    await change(() => (control.addValidators(Validators.required), control.updateValueAndValidity()));
    expect(input()).toHaveAttribute('aria-required', 'true');
    await change(() => (control.clearValidators(), control.updateValueAndValidity()));
    expect(input()).not.toHaveAttribute('aria-required');
    expect(root.querySelector('[data-required]')).toBeNull();
  });

  it.each([true, false])('lets required="%s" override detection', async (on) => {
    await start(on ? new FormControl('') : required(), `[required]="${on}"`);
    expect(input().hasAttribute('aria-required')).toBe(on);
  });

  it('moves to another model, and leaves the first alone', async () => {
    const first = required();
    const { control, user } = await start(first);
    await change(() => control.set(new FormControl('B')));
    await user.type(input(), 'C');
    expect([first.value, control().value]).toEqual(['', 'BC']);
    expect(input()).not.toHaveAttribute('aria-required');
  });

  it('puts back text that the app refuses', async () => {
    const control = new FormControl('', { nonNullable: true });
    control.valueChanges.subscribe((text) => control.setValue(text.replace(/\d/, ''), { emitEvent: false }));
    const { user } = await start(control);
    await user.type(input(), 'a1');
    expect([input().value, control.value]).toEqual(['a', 'a']);
  });

  it('gives composed text to the model once', async () => {
    const control = new FormControl('');
    const values: unknown[] = [];
    control.valueChanges.subscribe((value) => values.push(value));
    await start(control);
    fireEvent.compositionStart(input());
    for (const value of ['に', 'にほ', '日本']) await change(() => fireEvent.input(input(), { target: { value } }));
    await change(() => control.markAsTouched());
    expect([input().value, values]).toEqual(['日本', []]);
    await change(() => fireEvent.compositionEnd(input()));
    expect(values).toEqual(['日本']);
  });

  it.each(['blur', 'submit'] as const)('with updateOn %s, waits, and misses no text on Enter', async (updateOn) => {
    const control = new FormControl('', { updateOn });
    const { user } = await start(control);
    await user.type(input(), 'A');
    expect(control.value).toBe('');
    await user.tab();
    expect(control.value).toBe(updateOn === 'blur' ? 'A' : '');
    await user.type(input(), 'B{Enter}');
    expect(control.value).toBe('AB');
  });

  it.each<[NtConfig['showErrors'], boolean[]]>([
    ['touched', [false, true, true]],
    ['dirty', [true, true, true]],
    ['submit', [false, false, true]],
    [({ dirty, touched }) => dirty && !touched, [true, false, false]],
  ])('with showErrors %s, shows on typing, blur and submit: %j', async (showErrors, expected) => {
    const { user } = await start(new FormControl('', Validators.email), '', { showErrors });
    const seen = [];
    for (const act of [() => user.type(input(), 'A'), () => user.tab(), () => user.keyboard('{Enter}')]) {
      await act();
      seen.push(input().hasAttribute('aria-invalid'));
    }
    expect(seen).toEqual(expected);
  });
});

it('puts back text that the app refuses under Signal Forms', async () => {
  const { user } = await mount(`<nt-custom-input label="A" [formField]="tree" (input)="model.set('kept')" />`, {
    imports,
    members: () => {
      const model = signal('kept');
      return { model, tree: form(model) };
    },
  });
  await user.type(input(), 'x');
  expect(input()).toHaveValue('kept');
});
