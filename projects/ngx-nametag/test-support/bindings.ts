import { signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { disabled, form, required } from '@angular/forms/signals';

/** The host's members for one way of binding a required control, with the same handles for each way. */
export interface Bound {
  get(): unknown;
  set(value: unknown): void;
  disable(disabled: boolean): void;
  /** Missing where the app has no model to reset. */
  reset?(): void;
  submitted: jest.Mock;
}

export interface Binding {
  name: string;
  /** Attributes of the form element. */
  form: string;
  /** Attributes of the control, whose model is `value` or `checked`. */
  control(model: string): string;
  create(initial: unknown): Bound;
}

export function reactive(initial: unknown) {
  const answer = new FormControl(initial, { nonNullable: true, validators: Validators.required });
  const group = new FormGroup({ answer });
  return {
    group,
    submitted: jest.fn(),
    get: () => answer.value,
    set: (value: unknown) => answer.setValue(value),
    disable: (off: boolean) => (off ? answer.disable({ emitEvent: false }) : answer.enable({ emitEvent: false })),
    reset: () => group.reset(),
  };
}

function plain(initial: unknown) {
  const answer = signal(initial);
  const off = signal(false);
  return { answer, off, submitted: jest.fn(), get: answer, set: answer.set, disable: off.set };
}

export const BINDINGS: Binding[] = [
  {
    name: 'Signal Forms',
    form: '[formRoot]="tree"',
    control: () => '[formField]="tree.answer"',
    create(initial) {
      const off = signal(false);
      const model = signal({ answer: initial });
      const tree = form(model, (path) => {
        required(path.answer);
        disabled(path.answer, { when: off });
      });
      return {
        tree,
        submitted: jest.fn(),
        get: () => model().answer,
        set: (answer) => model.set({ answer }),
        disable: off.set,
        reset: () => tree().reset({ answer: initial }),
      };
    },
  },
  { name: 'formControlName', form: '[formGroup]="group"', control: () => 'formControlName="answer"', create: reactive },
  { name: '[formControl]', form: 'ngNoForm', control: () => '[formControl]="group.controls.answer"', create: reactive },
  {
    name: 'ngModel',
    form: '',
    control: () => 'name="answer" required [disabled]="off()" [(ngModel)]="answer"',
    create: plain,
  },
  {
    name: 'two-way binding',
    form: 'ngNoForm',
    control: (model) => `required [disabled]="off()" [(${model})]="answer"`,
    create: plain,
  },
];
