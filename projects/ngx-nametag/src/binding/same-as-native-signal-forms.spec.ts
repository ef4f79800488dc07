import { signal } from '@angular/core';
import { applyEach, debounce, disabled, form, readonly, required } from '@angular/forms/signals';
import fc from 'fast-check';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { Control, WITH_COUNTERPART, Widget, firstInput, visit } from '../../test-support/controls';
import { Run, Side, Step, expectSameAsNative, kindsOf, plain, step } from '../../test-support/side-by-side';

class SignalRun implements Run {
  readonly row = signal(0);
  readonly limit;
  readonly tree;

  private readonly model;
  private readonly rules = { required: signal(false), disabled: signal(false), readonly: signal(false) };
  private readonly widget: Widget;
  private readonly saved: unknown[] = [];
  private form!: HTMLFormElement;

  constructor(
    private readonly side: Side,
    private readonly described: Control,
    waitsForBlur: boolean,
    value: unknown,
  ) {
    const { limit } = described;
    this.widget = side === 'ours' ? described : described.native!;
    this.limit = signal(limit?.values[0]);
    this.model = signal([{ answer: this.own(value) }, { answer: this.own(described.empty) }]);
    const action = async () => void this.saved.push(this.model().map(({ answer }) => plain(answer)));
    this.tree = form(
      this.model,
      (rows) =>
        applyEach(rows, ({ answer }) => {
          required(answer, { when: this.rules.required });
          disabled(answer, { when: this.rules.disabled });
          readonly(answer, { when: this.rules.readonly });
          limit?.rule(answer, this.limit);
          if (waitsForBlur) debounce(answer, 'blur');
        }),
      { submission: { action } },
    );
  }

  start(element: HTMLFormElement) {
    this.form = element;
  }

  take([name, argument]: Step) {
    const field = this.tree[this.row()].answer();
    const steps: Record<string, () => unknown> = {
      enter: () => field.disabled() || field.readonly() || this.widget.enter(this.form, argument),
      leave: () => visit(this.form),
      set: () => field.value.set(this.own(argument)),
      reset: () => this.tree().reset(),
      resetTo: () => field.reset(this.own(argument)),
      rule: () => {
        // A browser takes focus from an input that is disabled, and jsdom does not.
        visit(this.form);
        this.rules[argument].update((on: boolean) => !on);
      },
      limit: () => this.limit.set(argument),
      otherRow: () => this.row.update((row) => 1 - row),
      submit: () => this.form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true })),
    };
    steps[name]();
  }

  observe(_: Step | undefined, rendered: boolean) {
    // A limit that only the control knows does not wait for a debounce, on purpose.
    const isJudgedEarly = (field) =>
      this.described.limit?.ownInput && plain(field.value()) !== plain(field.controlValue());
    return {
      rows: [...this.tree].map(({ answer }) => ({
        value: plain(answer().value()),
        controlValue: plain(answer().controlValue()),
        touched: answer().touched(),
        dirty: answer().dirty(),
        // A control's own errors follow its inputs, and so a render.
        errors:
          rendered &&
          !isJudgedEarly(answer()) &&
          kindsOf(
            answer()
              .errors()
              .map(({ kind }) => kind),
          ),
      })),
      saved: [...this.saved],
      screen: rendered && { value: plain(this.widget.read(this.form)), disabled: firstInput(this.form).disabled },
    };
  }

  private own(value: unknown) {
    const { empty, native } = this.described;
    return this.side === 'native' && value === empty ? (native!.empty ?? empty) : value;
  }
}

function stepsFor(control: Control): fc.Arbitrary<Step> {
  const values = [...control.values, control.empty];
  return fc.oneof(
    { weight: 6, arbitrary: step('enter', ...control.entries) },
    { weight: 2, arbitrary: step('leave') },
    { weight: 2, arbitrary: step('submit') },
    { weight: 2, arbitrary: step('set', ...values) },
    { weight: 2, arbitrary: step('rule', 'required', 'disabled', 'readonly') },
    step('reset'),
    step('resetTo', ...values),
    step('limit', ...(control.limit?.values ?? [])),
    step('otherRow'),
  );
}

describe.each([
  ['at once', false],
  ['on blur', true],
])('with Signal Forms that update %s', (_, waitsForBlur) => {
  it.each(WITH_COUNTERPART)('$name is to the model as a native input is', (control) => {
    const template = (attributes: string, widget: Widget, limit = '') =>
      `@let limit = run.limit;
      <form ${attributes} [formRoot]="run.tree">
        ${attributes && '<nt-error-summary />'}
        ${widget.template(`[formField]="run.tree[run.row()].answer" ${limit}`)}
      </form>`;
    return expectSameAsNative({
      imports: [...control.imports, NtErrorSummary],
      templates: {
        ours: template('ntForm', control, control.limit?.ownInput ? control.limit.attributes : ''),
        native: template('', control.native!),
      },
      start: fc.constantFrom(control.empty, ...control.values),
      step: stepsFor(control),
      createRun: (side, value) => new SignalRun(side, control, waitsForBlur, value),
    });
  });
});
