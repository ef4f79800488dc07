import { DestroyRef, ModelSignal, effect, inject, runInInjectionContext, signal, untracked } from '@angular/core';
import { AbstractControl, NG_VALIDATORS, ValidatorFn } from '@angular/forms';
import { FORM_FIELD, FormField, TransformedValueSignal, transformedValue } from '@angular/forms/signals';
import type { NtValidationError } from 'ngx-nametag';
import { OWN_ELEMENT } from 'ngx-nametag/helpers';
import { Field } from './core';

type Errors = readonly NtValidationError[];

const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/**
 * Reports a control's own errors to Signal Forms. Call it in the constructor of a control that finds
 * errors which a schema cannot. It is apart from the core so that the simple controls do not carry this code.
 */
export function reportToSignalForms(): void {
  const field = inject(Field);
  const formField = inject(FORM_FIELD, { optional: true });
  // A wrapper's own validators use the same way in, and must keep it.
  if (!formField || formField.injector.get(NG_VALIDATORS, null, OWN_ELEMENT)) return;

  const findErrors = (): Errors => {
    const binding = field.value?.binding();
    const isOurs = binding?.models().some((model) => model === formField.state().fieldTree);
    return (isOurs && binding?.unreportedErrors?.()) || [];
  };
  const parseErrors = new ParseErrors(formField);
  const compatErrors = new CompatErrors(findErrors, () => field.value?.binding().value());
  const report = (): void => {
    const errors = findErrors();
    const control = field.value?.binding().alive() ? compatControlOf(formField) : undefined;
    parseErrors.report(control ? [] : errors);
    untracked(() => compatErrors.report(control, errors));
  };
  effect(report);
  // A submit may follow an edit before any render.
  field.listen({ edit: report });
  inject(DestroyRef).onDestroy(() => {
    parseErrors.report([]);
    compatErrors.report(undefined, []);
  });
}

function compatControlOf(formField: FormField<unknown>): AbstractControl | undefined {
  return (formField.state() as { control?: () => AbstractControl }).control?.();
}

/** The one public way into Signal Forms is the parse errors of `transformedValue`. */
class ParseErrors {
  private channel?: TransformedValueSignal<Errors>;

  constructor(private readonly formField: FormField<unknown>) {}

  /** A reactive caller runs again when a reset wipes the errors, since they may still hold. */
  report(errors: Errors): void {
    if (!differ(errors, this.channel?.parseErrors() ?? [])) return;
    this.channel ??= untracked(() => this.open());
    untracked(() => this.channel?.set(errors));
    this.channel.parseErrors();
  }

  private open(): TransformedValueSignal<Errors> {
    const unused = signal(null) as unknown as ModelSignal<unknown>;
    return runInInjectionContext(this.formField.injector, () =>
      transformedValue<unknown, Errors>(unused, { parse: (error) => ({ error }), format: () => [] }),
    );
  }
}

/** A field of `compatForm` ignores parse errors, and has only those of its Reactive Forms control. */
class CompatErrors {
  private control?: AbstractControl;
  private reported: Errors = [];

  private readonly validate: ValidatorFn = ({ value }) => {
    // A value that the app wrote is judged once it is on screen.
    this.reported = untracked(() => (Object.is(value, this.valueOnScreen()) ? this.findErrors() : []));
    return Object.fromEntries(this.reported.map((error) => [error.kind, { ...error, ofControl: true }]));
  };

  constructor(
    private readonly findErrors: () => Errors,
    private readonly valueOnScreen: () => unknown,
  ) {}

  /** It always emits events, which are all that `compatForm` follows. */
  report(control: AbstractControl | undefined, errors: Errors): void {
    if (control !== this.control) {
      this.control?.removeValidators(this.validate);
      if (this.reported.length) this.control?.updateValueAndValidity();
      this.reported = [];
      this.control = control;
    }
    control?.addValidators(this.validate);
    if (differ(errors, this.reported)) control?.updateValueAndValidity();
  }
}
