import { Directive, ElementRef, forwardRef, getDebugNode, inject, signal } from '@angular/core';
import {
  AbstractControl,
  ControlContainer,
  FormControl,
  FormGroup,
  NG_VALIDATORS,
  TouchedChangeEvent,
  Validators,
} from '@angular/forms';
import fc from 'fast-check';
import { Control, WITH_COUNTERPART, Widget, controlNamed, firstInput, visit } from '../../test-support/controls';
import { Run, Side, Step, expectSameAsNative, kindsOf, plain, step } from '../../test-support/side-by-side';

type UpdateOn = 'change' | 'blur' | 'submit';

interface Start {
  value: unknown;
  requiredByModel: boolean;
  validatesAsync: boolean;
}

interface Way {
  name: string;
  form: Record<Side, string>;
  control: Record<Side, string>;
}

const REQUIRED = '[required]="run.required()"';
const both = (attributes: string) => ({ ours: attributes, native: attributes });
const inNtForm = (attributes: string) => ({ ours: `ntForm ${attributes}`, native: attributes });
const GROUP = '[formGroup]="run.group()"';

const WAYS: Way[] = [
  { name: 'formControlName', form: inNtForm(GROUP), control: both(`formControlName="answer" ${REQUIRED}`) },
  { name: '[formControl]', form: both(GROUP), control: both(`[formControl]="run.control()" ${REQUIRED}`) },
  {
    name: 'ngModel',
    form: inNtForm(''),
    control: both(
      `name="answer" [ngModel]="run.answer()" (ngModelChange)="run.answered($event)" ${REQUIRED}
      [ngModelOptions]="{ updateOn: run.updateOn }" [disabled]="run.disabled()"`,
    ),
  },
];

const OWN_INPUT: Way = {
  name: '[control]',
  form: inNtForm(GROUP),
  control: { ours: '[control]="run.control()"', native: '[formControl]="run.control()"' },
};

/**
 * Unreadable text is an error, on purpose. A browser calls such text `badInput` and reports no value, and Angular
 * has no validator for it. jsdom does not know of it either, so this stands for both.
 */
@Directive({
  selector: 'input[badInput]',
  providers: [{ provide: NG_VALIDATORS, useExisting: forwardRef(() => BadInput), multi: true }],
})
class BadInput {
  private isBad = false;

  constructor() {
    const element: HTMLInputElement = inject(ElementRef).nativeElement;
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!;
    const write = (text: string) => {
      set!.call(element, text);
      this.isBad = !!text && !element.value;
    };
    // The user of Testing Library redefines it on focus, and passes writes on.
    Object.defineProperty(element, 'value', { get, set: write, configurable: true });
  }

  validate() {
    return this.isBad ? { badInput: true } : null;
  }
}

class ClassicRun implements Run {
  readonly answer;
  readonly group;
  readonly control;
  readonly limit;
  readonly required = signal(false);
  readonly disabled = signal(false);

  /** The record that is not on the page. */
  private otherGroup: FormGroup;
  private form!: HTMLFormElement;
  private readonly widget: Widget;
  private events: string[] = [];
  /** Unreadable text ends with its record, on purpose, so that record's status is not compared. */
  private leftUnreadable = false;

  constructor(
    private readonly side: Side,
    private readonly described: Control,
    private readonly way: Way,
    readonly updateOn: UpdateOn,
    private readonly settings: Start,
  ) {
    this.widget = side === 'ours' ? described : described.native!;
    this.answer = signal(settings.value);
    this.group = signal(new FormGroup({ answer: this.createControl(settings.value) }));
    this.otherGroup = new FormGroup({ answer: this.createControl(described.empty) });
    this.control = signal(this.group().controls.answer);
    this.limit = signal(described.limit?.values[0]);
  }

  start(form: HTMLFormElement) {
    this.form = form;
    for (const group of [this.boundGroup(), this.otherGroup]) {
      this.listen('group', group);
      this.listen('control', group.controls['answer']);
    }
  }

  answered(value: unknown) {
    this.answer.set(value);
    this.events.push(`ngModelChange ${plain(value)}`);
  }

  take([name, argument]: Step) {
    const group = this.boundGroup();
    const control = group.controls['answer'];
    const isNgModel = this.way.name === 'ngModel';
    const steps: Record<string, () => unknown> = {
      enter: () => firstInput(this.form).disabled || this.widget.enter(this.form, argument),
      leave: () => visit(this.form),
      setValue: () => control.setValue(argument),
      setValueQuietly: () => control.setValue(argument, { emitEvent: false }),
      patchValue: () => group.patchValue({ answer: argument }),
      reset: () => group.reset({ answer: argument }),
      resetQuietly: () => group.reset({ answer: argument }, { emitEvent: false }),
      resetButton: () => this.form.reset(),
      disable: () => {
        // A browser takes focus from an input that is disabled, and jsdom does not.
        visit(this.form);
        if (isNgModel) this.disabled.update((disabled) => !disabled);
        else control[control.disabled ? 'enable' : 'disable']({ emitEvent: argument });
      },
      limit: () => this.limit.set(argument),
      required: () => this.required.update((required) => !required),
      setControl: () => (isNgModel ? this.rebind(argument, control) : this.replaceControl(argument)),
      otherGroup: () => isNgModel || this.swapGroups(),
      writeOtherGroup: () => this.otherGroup.setValue({ answer: argument }),
      submit: () => this.submit(control),
    };
    steps[name]();
    if (this.side === 'native' && ['setValue', 'setValueQuietly', 'patchValue'].includes(name)) dropHeldEntry(control);
    if (name === 'submit') dropHeldEntry(control);
  }

  observe(step: Step | undefined, rendered: boolean) {
    let events = this.events.splice(0);
    // Where "touched" comes among the events of a submit is no part of the comparison, since only ours has it.
    if (step?.[0] === 'submit') events = events.filter((event) => !event.includes(TouchedChangeEvent.name));
    const repeats = this.way.name === 'ngModel' && this.described.native!.several;
    const group = this.boundGroup();
    return {
      control: stateOf(group.controls['answer']),
      group: stateOf(group),
      otherControl: this.leftUnreadable || stateOf(this.otherGroup.controls['answer']),
      answer: plain(this.answer()),
      events: repeats ? [...new Set(events.filter((event) => !/Value|Status|value|status/.test(event)))] : events,
      screen: rendered && { value: plain(this.widget.read(this.form)), disabled: firstInput(this.form).disabled },
    };
  }

  private boundGroup() {
    return getDebugNode(this.form)!.injector.get(ControlContainer).control as FormGroup;
  }

  private createControl(value: unknown) {
    const { described, settings } = this;
    // On a checkbox ours reads `required` as `requiredTrue`, on purpose.
    const required = described.model === 'checked' ? Validators.requiredTrue : Validators.required;
    const isTaken = async (control: AbstractControl) =>
      control.value === described.values[0] ? { taken: true } : null;
    return new FormControl(value, {
      updateOn: this.updateOn,
      validators: settings.requiredByModel ? required : null,
      asyncValidators: settings.validatesAsync ? isTaken : null,
    });
  }

  /** Each event is noted with the status that a subscriber, such as an autosave, would find. */
  private listen(name: string, control: AbstractControl) {
    const note = (event: string) => this.events.push(`${name} ${event}, while ${control.status}`);
    const valueOf = () => plain(control instanceof FormGroup ? control.getRawValue().answer : control.value);
    control.valueChanges.subscribe(() => note(`valueChanges ${valueOf()}`));
    control.statusChanges.subscribe((status) => note(`statusChanges ${status}`));
    control.events.subscribe((event) => note(event.constructor.name));
  }

  private rebind(value: unknown, control: AbstractControl) {
    if (this.side === 'native' && value !== this.answer()) dropHeldEntry(control);
    this.answer.set(value);
  }

  private replaceControl(value: unknown) {
    const control = this.createControl(value);
    this.listen('control', control);
    this.group().setControl('answer', control);
    this.control.set(control);
  }

  private swapGroups() {
    const next = this.otherGroup;
    this.otherGroup = this.group();
    if (this.side === 'native') dropHeldEntry(this.otherGroup.controls['answer']);
    const errors = Object.entries(this.otherGroup.controls['answer'].errors ?? {});
    this.leftUnreadable = errors.some(([kind, details]) => kind === 'badInput' || details.unreadable);
    this.group.set(next);
    this.control.set(next.controls['answer'] as FormControl);
  }

  /** A submit takes in text and marks the field touched, on purpose. The native side is helped to do the same. */
  private submit(control: AbstractControl) {
    if (this.side === 'native') firstInput(this.form).dispatchEvent(new FocusEvent('blur'));
    this.form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true }));
    if (this.side === 'native') control.markAsTouched();
  }
}

/**
 * An entry that `updateOn` held back ends with a write, a submit or its record, on purpose. Angular goes on holding a native
 * input's, and later marks the control dirty and emits its value again.
 */
function dropHeldEntry(control: AbstractControl) {
  Object.assign(control, { _pendingChange: false, _pendingDirty: false });
}

function stateOf({ value, status, touched, dirty, errors }: AbstractControl) {
  const answer = value?.constructor === Object ? value.answer : value;
  return { value: plain(answer), status, touched, dirty, errors: kindsOf(Object.keys(errors ?? {})) };
}

function stepsFor(control: Control, updateOn: UpdateOn): fc.Arbitrary<Step> {
  const values = [...control.values, control.empty, null];
  // Under the other two, `BadInput` would judge text that the model has not been offered yet.
  const unreadable =
    control.unreadable && !control.native!.takesNoText && updateOn === 'change' ? [control.unreadable] : [];
  return fc.oneof(
    { weight: 6, arbitrary: step('enter', ...control.entries, ...unreadable) },
    { weight: 2, arbitrary: step('leave') },
    { weight: 2, arbitrary: step('submit') },
    ...['setValue', 'setValueQuietly', 'patchValue', 'reset', 'resetQuietly', 'setControl', 'writeOtherGroup'].map(
      (name) => step(name, ...values),
    ),
    step('resetButton'),
    step('disable', true, false),
    step('limit', ...(control.limit?.values ?? [])),
    step('required'),
    step('otherGroup'),
  );
}

function compare(control: Control, way: Way, updateOn: UpdateOn) {
  // Angular's validator directives need one of its forms directives beside them.
  const limit = way === OWN_INPUT ? undefined : control.limit;
  const badInput = control.unreadable ? 'badInput' : '';
  const form = (side: Side, widget: Widget, attributes = '') =>
    `@let limit = run.limit;
    <form ${way.form[side]}>${widget.template(`${way.control[side]} ${attributes}`)}</form>`;
  return expectSameAsNative({
    imports: [...control.imports, BadInput],
    templates: {
      ours: form('ours', control, limit?.attributes),
      native: form('native', control.native!, `${limit?.nativeAttributes ?? ''} ${badInput}`),
    },
    start: fc.record({
      value: fc.constantFrom(control.empty, ...control.values),
      requiredByModel: fc.boolean(),
      validatesAsync: fc.boolean(),
    }),
    step: stepsFor(control, updateOn),
    createRun: (side, start) => new ClassicRun(side, control, way, updateOn, start),
  });
}

describe.each<UpdateOn>(['change', 'blur', 'submit'])('with updateOn %s', (updateOn) => {
  describe.each(WAYS)('and $name', (way) => {
    it.each(WITH_COUNTERPART)('$name is to the model as a native input is', (control) =>
      compare(control, way, updateOn),
    );
  });

  it('nt-custom-input is to its [control] as a native input is', () =>
    compare(controlNamed('nt-custom-input'), OWN_INPUT, updateOn));
});
