import { AbstractControl, NgControl, ValidatorFn, Validators } from '@angular/forms';
import type { FormField } from '@angular/forms/signals';
import { Errors, NONE, RawErrors, normalizeErrors, toErrorMap } from './validation-error';

/** The value on screen. That of a native element cannot be set: its forms directive does that. */
export type ViewValue = (() => unknown) & { set?(value: unknown): void };

interface Revisable {
  revise(): void;
}

/**
 * The state of one control, the same under Signal Forms, Reactive Forms, `ngModel` and no binding.
 *
 * It polls, because `emitEvent: false` emits nothing and the signals inside an `AbstractControl`
 * are private. Angular's own directives do track those, so the view that holds the binding is
 * checked after every change, and the control calls `check` from there.
 */
export class FormState {
  declare directive?: Pick<NgControl, 'control'> | null;
  declare readonly formField: FormField<unknown> | null;
  /** The model, under Reactive Forms and `ngModel`. */
  model?: AbstractControl | null;
  touched = false;
  dirty = false;
  submitted = false;
  disabled = false;
  required = false;
  declare inNtForm?: boolean;
  /** The errors as the forms API holds them: null if there are none, and undefined until the first check. */
  raw?: RawErrors;

  readonly #view: () => ViewValue;
  readonly #field: Revisable | null;
  readonly #required: () => boolean | undefined;
  readonly #validate: (value: unknown, required: boolean) => Errors;
  #initial: unknown;
  #flags = 0;
  #ownErrors: Errors = NONE;
  #validator?: ValidatorFn;

  /**
   * @param required What the author said about `required`, which wins over the validators.
   * @param validate Finds the errors that only the control can. They are reported to the model.
   * @param field Revised when the state has changed in a way that a person could notice.
   */
  constructor(
    directive: Pick<NgControl, 'control'> | null,
    formField: FormField<unknown> | null,
    view: () => ViewValue,
    required: () => boolean | undefined,
    validate: (value: unknown, required: boolean) => Errors,
    field: Revisable | null,
  ) {
    this.directive = directive;
    this.formField = formField;
    this.#view = view;
    this.#field = field;
    this.#required = required;
    this.#validate = validate;
  }

  /** The errors, shown or not. */
  errors(): Errors {
    return this.raw ? normalizeErrors(this.raw, this.#view()()) : NONE;
  }

  /**
   * Catches up with the model. Call it outside any reactive context.
   *
   * @param bound Whether the binding has just been checked, so that the screen should hold its value.
   */
  check(bound?: boolean): void {
    const control = this.directive?.control;
    const required = (this.required = this.#isRequired());
    if (this.raw === undefined) this.#initial = control ? control.value : this.#view()();
    // Signal Forms writes nothing back when the app undoes an edit before the next render.
    if (bound && this.formField) this.#view().set?.(control?.value);
    let errors: RawErrors | undefined = this.formField?.errors();
    if (!errors) {
      if (control !== this.model) this.follow(control);
      this.#reportOwnErrors();
      errors = control ? control.errors : this.#ownErrors;
    }
    if ((errors as Errors | null)?.length === 0) errors = null;
    const touched = (this.touched = (control ?? this).touched);
    const dirty = (this.dirty = (control ?? this).dirty);
    const disabled = (this.disabled = !!control?.disabled);
    // Submitting touches the control, so one that is untouched again has been reset.
    const submitted = (this.submitted &&= touched);
    // With no error to show, the last three change nothing on screen.
    const flags = +required + 2 * +disabled + (errors ? 4 * +touched + 8 * +dirty + 16 * +submitted : 0);
    if (flags !== this.#flags || errors !== this.raw) this.#field?.revise();
    this.#flags = flags;
    this.raw = errors;
  }

  submit(): void {
    this.submitted = this.touched = true;
    (this.model ?? this.formField?.state())?.markAsTouched();
    this.check();
  }

  /** Follows a native reset, unless a form directive or the app has already reset the model. */
  reset(): void {
    const control = this.directive?.control;
    this.touched = this.dirty = false;
    if (!control) this.#view().set?.(this.#initial);
    else if (control.touched || control.dirty) {
      this.model?.reset();
      this.formField?.state().reset(this.#initial);
    }
    this.check();
  }

  /** Leaves the current model as it was found, and follows another or none. */
  follow(model?: AbstractControl | null): void {
    if (this.#validator) this.model?.removeValidators(this.#validator);
    if (this.#ownErrors.length) this.model?.updateValueAndValidity({ emitEvent: false });
    this.#ownErrors = NONE;
    this.model = model;
  }

  #has(validator: ValidatorFn): boolean {
    return !!this.directive?.control?.hasValidator(validator);
  }

  #isRequired(): boolean {
    return this.#required() ?? (this.#has(Validators.required) || this.#has(Validators.requiredTrue));
  }

  #findErrors(value: unknown, required = this.#isRequired()): Errors {
    // `Validators.required` knows every empty value but `false`.
    return this.#validate(value, required && !(value !== false && this.#has(Validators.required)));
  }

  #reportOwnErrors(): void {
    const { model } = this;
    const value = model ? model.value : this.#view()();
    const errors = this.#findErrors(value, this.required);
    // A ticked box has no error yet, but must have one the moment that it is unticked.
    if (model && (errors.length || (this.required && value === true))) {
      this.#validator ??= ({ value }) => toErrorMap((this.#ownErrors = this.#findErrors(value)));
      // The app's `setValidators` drops ours with the rest, so it is looked for each time.
      if (!this.#has(this.#validator)) {
        model.addValidators(this.#validator);
        this.#ownErrors = NONE;
      }
    }
    if (errors !== this.#ownErrors && JSON.stringify(errors) !== JSON.stringify(this.#ownErrors)) {
      this.#ownErrors = errors;
      model?.updateValueAndValidity({ emitEvent: false });
    }
  }
}
