import { signal } from '@angular/core';
import { FormControl, FormGroup, ValidatorFn, Validators } from '@angular/forms';
import { required } from '@angular/forms/signals';
import { SignalFormControl, compatForm } from '@angular/forms/signals/compat';
import { screen } from '@testing-library/dom';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { CONTROLS, Control, PARSING, controlNamed, leave, textIn } from '../../test-support/controls';
import { change, mount } from '../../test-support/mount';

const lines = () => Array.from(document.querySelectorAll('nt-error-summary li'), (item) => item.textContent.trim());

interface Bridge {
  name: string;
  form: string;
  binding: string;
  create(value: unknown, isRequired: boolean): { answer: FormControl | SignalFormControl<unknown> };
}

function signalControl(value: unknown, isRequired: boolean) {
  const answer = new SignalFormControl(value, (path) => required(path, { when: () => isRequired }));
  return { answer, group: new FormGroup({ answer }) };
}

function compat(value: unknown, validator: ValidatorFn | null) {
  const answer = new FormControl(value, validator);
  return { answer, tree: compatForm(signal({ answer })) };
}

const COMPAT_FORM: Bridge = {
  name: 'compatForm',
  form: '[formRoot]="tree"',
  binding: '[formField]="tree.answer"',
  create: (value, isRequired) =>
    compat(value, isRequired ? (value === false ? Validators.requiredTrue : Validators.required) : null),
};

const BRIDGES: Bridge[] = [
  ...['[formControl]="answer"', 'formControlName="answer"', '[formField]="answer.fieldTree"'].map((binding) => ({
    name: `a SignalFormControl in ${binding}`,
    form: '[formGroup]="group"',
    binding,
    create: signalControl,
  })),
  COMPAT_FORM,
];

async function start<T extends object>(control: Control, bridge: Bridge, members: () => T) {
  const page = await mount(
    `<form ntForm ${bridge.form} (ntSubmit)="sent()">
      <nt-error-summary />${control.template(bridge.binding)}<button>Send</button>
    </form>`,
    { imports: [...control.imports, NtErrorSummary], members: () => ({ ...members(), sent: jest.fn() }) },
  );
  return { ...page, send: () => page.user.click(screen.getByText('Send')) };
}

describe.each(BRIDGES)('with $name', (bridge) => {
  // `required` of Signal Forms takes an empty list for an answer.
  it.each(CONTROLS.filter(({ empty }) => !Array.isArray(empty)))(
    '$name shows its error once, takes an entry and a write, and is submitted',
    async (control) => {
      const { root, host, send } = await start(control, bridge, () => bridge.create(control.empty, true));
      await send();
      expect(lines()).toEqual(['Answer: This field is required']);
      await change(() => (control.enter(root, control.entries[0]), leave()));
      await send();
      expect(host.answer.value).toEqual(control.values[0]);
      expect(host.sent).toHaveBeenCalledTimes(1);
      await change(() => host.answer.setValue(control.empty));
      expect(control.read(root)).toEqual(control.empty);
    },
  );

  it.each(PARSING)('text that $name cannot read stops a submit, with one line in the summary', async (control) => {
    const { root, host, send } = await start(control, bridge, () => bridge.create(null, false));
    await change(() => (control.enter(root, control.unreadable!), leave()));
    await send();
    expect(host.sent).not.toHaveBeenCalled();
    expect(lines()).toEqual([expect.stringMatching(/^Answer: (?!Check this value)/)]);
    expect(textIn(root)).not.toBe('');
    await change(() => (control.enter(root, control.entries[0]), leave()));
    await send();
    expect(host.sent).toHaveBeenCalledTimes(1);
  });

  it.each(PARSING)('text that a required $name cannot read is not also called missing', async (control) => {
    const { root, send } = await start(control, bridge, () => bridge.create(null, true));
    await change(() => (control.enter(root, control.unreadable!), leave()));
    await send();
    expect(lines()).toEqual([expect.not.stringContaining('required')]);
  });
});

it.each(PARSING)('text that $name cannot read keeps the action of a compatForm from running', async (control) => {
  const action = jest.fn(async () => undefined);
  const answer = new FormControl(null);
  const { root, send } = await start(control, COMPAT_FORM, () => ({
    tree: compatForm(signal({ answer }), { submission: { action } }),
  }));
  await change(() => (control.enter(root, control.unreadable!), leave()));
  await send();
  expect(answer.valid).toBe(false);
  expect(action).not.toHaveBeenCalled();
  await change(() => (control.enter(root, control.entries[0]), leave()));
  await send();
  expect(action).toHaveBeenCalledTimes(1);
});

it.each<[string, string, unknown, ValidatorFn]>([
  ['Enter at least 5 characters', 'nt-custom-input', 'Ada', Validators.minLength(5)],
  ['Enter at most 2 characters', 'input[ntControl]', 'Ada', Validators.maxLength(2)],
  ['Choose at least 2', 'nt-checkbox-group', ['a'], Validators.minLength(2)],
  ['Enter 10 or more', 'nt-number-input', 5, Validators.min(10)],
  ['Enter 2 or less', 'nt-number-input', 5, Validators.max(2)],
  ['That name is taken', 'nt-custom-input', 'Ada', () => ({ taken: 'That name is taken' })],
  ['That name is reserved', 'nt-textarea', 'Ada', () => ({ reserved: { message: 'That name is reserved' } })],
])('compatForm says "%s" for a validator of Reactive Forms on %s', async (message, name, value, validator) => {
  const { send } = await start(controlNamed(name), COMPAT_FORM, () => compat(value, validator));
  await send();
  expect(lines()).toEqual([`Answer: ${message}`]);
});
