import { ChangeDetectionStrategy, Component, inject, input, model, signal } from '@angular/core';
import {
  ControlContainer,
  FormControl,
  FormGroup,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { FieldTree, FormField, form, readonly, required } from '@angular/forms/signals';
import { screen } from '@testing-library/dom';
import { NtControl, NtErrors, NtField, NtLabel } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { NtNumberInput } from 'ngx-nametag/number';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { reactive } from '../test-support/bindings';
import { TEXT_CASE } from '../test-support/control-suite';
import { change, mount } from '../test-support/mount';
import { FORM_BINDINGS, bindingNamed, itWorksWrapped, mountWrapped, summaryLines } from '../test-support/wrapper-suite';
import { ACCESSOR, FIELD, INNER_CONTROL, VALUE_CONTROL, WRAPPERS, Wrapped } from '../test-support/wrappers';

const tag = (name: string, type: unknown, own = ''): Wrapped => ({
  imports: [type as never],
  model: 'value',
  template: (attributes, parts) => `<${name} ${own} ${attributes}>${parts}</${name}>`,
});
const TEXT = { ...TEXT_CASE, ...tag('nt-custom-input', NtCustomInput), name: 'nt-custom-input' };
const NUMBER = tag('nt-number-input', NtNumberInput, 'max="10"');

const PAIRS = WRAPPERS.flatMap((wrapper) =>
  FORM_BINDINGS.filter(({ name }) => wrapper.only?.includes(name) ?? name !== '[formControl]').map((binding) => ({
    wrapper,
    binding,
  })),
);

const box = (label = 'Answer') => screen.getByLabelText<HTMLInputElement>(label);
const send = () => screen.getByText('Send');

/** A form around `content`, whose group has the one control `answer`. */
const inForm = <T extends object>(content: string, imports: unknown[], members: () => T, attributes = '') =>
  mount(
    `<form ntForm [formGroup]="group" ${attributes} (ntSubmit)="submitted()">
      <nt-error-summary />${content}<button>Send</button>
    </form>`,
    { imports: [NtErrorSummary, ...(imports as never[])], members },
  );

describe('a text input', () => {
  for (const { wrapper, binding } of PAIRS) itWorksWrapped(TEXT, wrapper, binding);
});

describe("a control's own errors", () => {
  it.each(PAIRS)('reach the model through $wrapper.name, under $binding.name', async ({ wrapper, binding }) => {
    const { host, user, root } = await mountWrapped(NUMBER, wrapper, binding, { initial: null });
    const isValid = () =>
      !root.querySelector('app-answer.ng-invalid') &&
      ((host as { tree?: FieldTree<unknown> }).tree?.().valid() ?? true);

    await user.type(box(), '1e');
    await user.click(send());
    expect(summaryLines()).toEqual([expect.stringMatching(/^Answer: Enter a number/)]);
    await user.clear(box());
    await user.paste('50');
    expect(isValid()).toBe(false);
    expect(summaryLines()).toEqual(['Answer: Enter 10 or less']);
    await user.type(box(), '{Backspace}');
    expect(isValid()).toBe(true);
    await user.click(send());
    expect(host.submitted.mock.calls).toEqual([[5]]);
  });

  describe.each([VALUE_CONTROL, ACCESSOR, INNER_CONTROL])('in $name', (wrapper) => {
    const start = async () => {
      const answer = new FormControl<number | null>(null);
      const view = await inForm(
        '@if (shown()) { <app-answer formControlName="answer" /> }',
        [wrapper.create(NUMBER, '<label ntLabel>Answer</label>')],
        () => ({ group: new FormGroup({ answer }), shown: signal(true), submitted: jest.fn() }),
      );
      await view.user.type(box(), '1e');
      return { ...view, answer };
    };

    it('make an optional field invalid while its text is unreadable, until the model is written', async () => {
      const { answer } = await start();
      expect(answer.valid).toBe(false);
      await change(() => answer.setValue(null));
      expect(box()).toHaveValue('');
      expect(answer.valid).toBe(true);
    });

    it('leave the model with the wrapper', async () => {
      const { answer, host } = await start();
      await change(() => host.shown.set(false));
      await change(() => answer.updateValueAndValidity());
      expect(answer.errors).toBeNull();
    });
  });
});

describe.each([VALUE_CONTROL, ACCESSOR, INNER_CONTROL, FIELD])('$name', (wrapper) => {
  const start = async (initial = '') => {
    const view = await mountWrapped(TEXT, wrapper, bindingNamed('formControlName'), { initial });
    const { group } = view.host as unknown as ReturnType<typeof reactive>;
    return { ...view, group, answer: group.controls.answer };
  };

  it('follows changes that emit no event, though it is OnPush', async () => {
    const { answer } = await start('Ada');
    await change(() => {
      answer.setErrors({ taken: 'Someone has this name' }, { emitEvent: false });
      answer.markAsTouched({ emitEvent: false });
    });
    expect(box()).toHaveAccessibleDescription(/Error: Someone has this name$/);
    await change(() => {
      answer.clearValidators();
      answer.updateValueAndValidity({ emitEvent: false });
    });
    expect(box()).not.toHaveAttribute('aria-invalid');
    expect(box()).not.toHaveAttribute('aria-required');
  });

  it('touches and dirties the outer control, and hides its error when that is reset', async () => {
    const { answer, user } = await start();
    expect([answer.dirty, answer.touched]).toEqual([false, false]);
    await user.type(box(), 'A{Backspace}{Tab}');
    expect([answer.dirty, answer.touched]).toEqual([true, true]);
    await change(() => answer.reset());
    expect(box()).not.toHaveAttribute('aria-invalid');
  });
});

describe('a wrapper', () => {
  const LABEL = '<label ntLabel>Answer</label>';

  it('takes read-only from a schema', async () => {
    await mount('<app-answer [formField]="tree.answer" />', {
      imports: [VALUE_CONTROL.create(TEXT, LABEL)],
      members: () => ({ tree: form(signal({ answer: 'Ada' }), (path) => readonly(path.answer)) }),
    });
    expect(box()).toHaveAttribute('readonly');
  });

  it.each([VALUE_CONTROL, INNER_CONTROL])("shows the server's error for its path, as $name", async (wrapper) => {
    const { host, user } = await inForm(
      '<app-answer formControlName="answer" />',
      [wrapper.create(TEXT, LABEL)],
      () => ({ ...reactive('Ada'), errors: signal<object | null>(null) }),
      '[serverErrors]="errors()"',
    );
    await change(() => host.errors.set({ answer: 'Taken' }));
    expect(summaryLines()).toEqual(['Answer: Taken']);
    await user.type(box(), 'm');
    expect(box()).not.toHaveAttribute('aria-invalid');
  });

  it.each(['blur', 'submit'] as const)('hands over its text at a submit under updateOn: %s', async (updateOn) => {
    const answer = new FormControl('', { validators: Validators.required, updateOn });
    const { host, user } = await inForm(
      '<app-answer formControlName="answer" />',
      [ACCESSOR.create(TEXT, LABEL)],
      () => ({ group: new FormGroup({ answer }), submitted: jest.fn(() => answer.value) }),
    );
    await user.type(box(), 'Ada{Enter}');
    expect(host.submitted).toHaveReturnedWith('Ada');
  });

  it("reads its caller's parts with its own, in page order, and lets an nt-error replace the message", async () => {
    const control = tag('nt-custom-input', NtCustomInput, 'label="Answer" hint="Ours"');
    const { user } = await mountWrapped(control, FIELD, bindingNamed('formControlName'), {
      initial: '',
      parts: '<nt-hint>Theirs</nt-hint><nt-error kind="required">Say something</nt-error>',
    });
    expect(box()).toHaveAccessibleDescription('Ours Theirs');
    await user.click(send());
    expect(box()).toHaveAccessibleDescription('Ours Theirs Error: Say something');
    expect(summaryLines()).toEqual(['Answer: Say something']);
  });

  it('shows an error once when its inner control has the same validator', async () => {
    const { user } = await mountWrapped(
      tag('nt-custom-input', NtCustomInput, 'required'),
      INNER_CONTROL,
      bindingNamed('formControlName'),
      { initial: '' },
    );
    await user.click(send());
    expect(box()).toHaveAccessibleDescription('Take your time Error: This field is required');
    expect(summaryLines()).toEqual(['Answer: This field is required']);
  });

  it('follows a swap of the control in its view', async () => {
    @Component({
      selector: 'app-either',
      imports: [NtCustomInput, NtNumberInput],
      template: `
        @if (numeric()) {
          <nt-number-input label="Amount" [(value)]="value" />
        } @else {
          <nt-custom-input label="Words" [(value)]="value" />
        }
      `,
    })
    class Either {
      readonly value = model<unknown>(null);
      readonly numeric = input(false);
    }
    const { host, user } = await inForm(
      '<app-either formControlName="answer" [numeric]="numeric()" />',
      [Either],
      () => ({
        ...reactive(null),
        numeric: signal(false),
      }),
    );
    await user.click(send());
    await change(() => host.numeric.set(true));
    expect(box('Amount')).toHaveAccessibleDescription('Error: This field is required');
    await user.click(send());
    expect(summaryLines()).toEqual(['Amount: This field is required']);
  });

  it('works around an nt-field with a native input', async () => {
    const native: Wrapped = {
      imports: [],
      model: 'value',
      template: () => `
        <nt-field>
          <label ntLabel>Answer</label><nt-errors />
          <input #native ntControl [value]="value()" (input)="value.set(native.value)" />
        </nt-field>`,
    };
    const { user } = await mountWrapped(native, VALUE_CONTROL, bindingNamed('formControlName'), { initial: '' });
    expect(box()).toHaveAttribute('aria-required', 'true');
    await user.click(send());
    expect(box()).toHaveAccessibleDescription('Error: This field is required');
    expect(summaryLines()).toEqual(['Answer: This field is required']);
  });

  it('can take the control, its name or its field as an input', async () => {
    @Component({
      selector: 'app-by-input',
      changeDetection: ChangeDetectionStrategy.OnPush,
      imports: [FormField, NtCustomInput, ReactiveFormsModule],
      viewProviders: [{ provide: ControlContainer, useFactory: () => inject(ControlContainer, { skipSelf: true }) }],
      template: `
        <nt-custom-input label="By control" [formControl]="control()" />
        <nt-custom-input label="By name" [formControlName]="name()" />
        <nt-custom-input label="By field" [formField]="formField()" />
      `,
    })
    class ByInput {
      readonly control = input.required<FormControl>();
      readonly name = input.required<string>();
      readonly formField = input.required<FieldTree<string>>();
    }
    const { user } = await inForm(
      '<app-by-input [control]="control" name="answer" [formField]="tree" />',
      [ByInput],
      () => ({
        ...reactive(''),
        control: new FormControl('', Validators.required),
        tree: form(signal(''), (path) => required(path)),
      }),
    );
    await user.click(send());
    expect(summaryLines()).toEqual(['control', 'name', 'field'].map((by) => `By ${by}: This field is required`));
  });
});

describe('an unbound field that is not the view of a wrapper', () => {
  const expectLeftAlone = (input: HTMLElement) => {
    expect(input).not.toHaveAttribute('aria-required');
    expect(input).not.toHaveAttribute('aria-invalid');
  };

  it('is left alone inside a bound radio group or checkbox', async () => {
    const { user } = await inForm(
      `<nt-radio-group label="Contact" formControlName="answer">
        <nt-radio value="phone" label="Phone"><nt-custom-input label="Number" /></nt-radio>
      </nt-radio-group>
      <nt-checkbox label="Agree" [formControl]="agree"><nt-custom-input label="Remark" /></nt-checkbox>`,
      [NtCheckbox, NtCustomInput, NtRadio, NtRadioGroup],
      () => ({ ...reactive(null), agree: new FormControl(false, Validators.requiredTrue) }),
    );
    await user.click(send());
    expectLeftAlone(box('Number'));
    expectLeftAlone(box('Remark'));
    expect(summaryLines()).toEqual(['Contact: This field is required', 'Agree: This field is required']);
  });

  it('is left alone when a wrapped group reveals it', async () => {
    const group: Wrapped = {
      imports: [NtCustomInput, NtRadio, NtRadioGroup],
      model: 'value',
      template: (attributes) => `
        <nt-radio-group label="Contact" ${attributes}>
          <nt-radio value="other" label="Other"><nt-custom-input label="How" /></nt-radio>
        </nt-radio-group>`,
    };
    const { user } = await mountWrapped(group, VALUE_CONTROL, bindingNamed('formControlName'), { initial: null });
    await user.click(send());
    expectLeftAlone(box('How'));
    expect(summaryLines()).toEqual(['Contact: This field is required']);
  });

  it("is left alone when the wrapper's caller projects it", async () => {
    const withContent: Wrapped = { ...TEXT, template: (...given) => `<ng-content />${TEXT.template(...given)}` };
    const { user } = await inForm(
      '<app-answer formControlName="answer"><nt-custom-input label="Remark" /></app-answer>',
      [VALUE_CONTROL.create(withContent, '<label ntLabel>Answer</label>'), NtCustomInput],
      () => reactive(''),
    );
    await user.click(send());
    expectLeftAlone(box('Remark'));
    expect(summaryLines()).toEqual(['Answer: This field is required']);
  });

  it("is left alone beside the ntControl of an app's own control", async () => {
    @Component({
      selector: 'app-secret',
      imports: [NtCheckbox, NtControl, NtErrors, NtLabel],
      hostDirectives: [NtField],
      template: `
        <label ntLabel>Answer</label><nt-errors />
        <nt-checkbox label="Show" />
        <input #native ntControl [value]="value()" (input)="value.set(native.value)" />
      `,
    })
    class Secret {
      readonly value = model('');
    }
    const { user } = await inForm('<app-secret formControlName="answer" />', [Secret], () => reactive(''));
    await user.click(send());
    expectLeftAlone(box('Show'));
    expect(summaryLines()).toEqual(['Answer: This field is required']);
  });
});

describe('a wrapper of several controls', () => {
  it('is reported as ambiguous, and its error is still in the summary once', async () => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    const two: Wrapped = {
      ...TEXT,
      template: () => '<nt-custom-input label="First" /><nt-custom-input label="Last" />',
    };
    const { user, root } = await mountWrapped(two, VALUE_CONTROL, bindingNamed('formControlName'), { initial: '' });
    expect(error.mock.calls.map(([text]) => text)).toEqual([expect.stringMatching(/NT0110.*ntFieldset/s)]);
    await user.click(send());
    expect(summaryLines()).toEqual([expect.stringContaining('This field is required')]);
    await user.click(root.querySelector('nt-error-summary a')!);
    expect(box('First')).toHaveFocus();
  });

  function subForm(validate: (inner: FormGroup) => object | null) {
    @Component({
      selector: 'app-address',
      imports: [NtCustomInput, ReactiveFormsModule],
      providers: [
        { provide: NG_VALUE_ACCESSOR, useExisting: Address, multi: true },
        { provide: NG_VALIDATORS, useExisting: Address, multi: true },
      ],
      template: `
        <div [formGroup]="inner">
          <nt-custom-input label="Street" formControlName="street" />
          <nt-custom-input label="Town" formControlName="town" />
        </div>
      `,
    })
    class Address {
      readonly inner = new FormGroup({ street: new FormControl('', Validators.required), town: new FormControl('') });
      writeValue = jest.fn();
      registerOnTouched = jest.fn();
      registerOnChange(changed: () => void) {
        this.inner.valueChanges.subscribe(changed);
      }
      validate() {
        return validate(this.inner);
      }
    }
    return inForm('<app-address formControlName="homeAddress" />', [Address], () => ({
      group: new FormGroup({ homeAddress: new FormControl(null) }),
      submitted: jest.fn(),
    }));
  }

  it("adds no line for a sub-form's wordless error while a field inside it shows one", async () => {
    const { user, host } = await subForm((inner) => (inner.valid ? null : { address: true }));
    await user.click(send());
    expect(summaryLines()).toEqual(['Street: This field is required']);
    expect(box('Town')).not.toHaveAttribute('aria-invalid');
    await user.type(box('Street'), 'High Street{Enter}');
    expect(host.submitted).toHaveBeenCalledTimes(1);
  });

  it("links a sub-form's wordless error once no field inside it shows one", async () => {
    const { user, root } = await subForm(() => ({ address: true }));
    await user.type(box('Street'), 'High Street{Enter}');
    expect(summaryLines()).toEqual([expect.stringContaining('Check this value')]);
    expect(summaryLines()[0]).not.toContain('homeAddress');
    await user.click(root.querySelector('nt-error-summary a')!);
    expect(box('Street')).toHaveFocus();
  });

  it("keeps a sub-form's error that has words", async () => {
    const { user } = await subForm(() => ({ address: 'We do not deliver there' }));
    await user.click(send());
    expect(summaryLines().sort()).toEqual(['Street: This field is required', 'We do not deliver there']);
  });
});
