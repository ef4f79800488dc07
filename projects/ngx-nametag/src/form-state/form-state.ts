import { WritableSignal, signal, untracked } from '@angular/core';
import { AbstractControl, ControlEvent, NgControl, ValidatorFn, Validators } from '@angular/forms';
import type { FormField } from '@angular/forms/signals';
import type { Subscription } from 'rxjs';
import { Errors, NONE, RawErrors, normalizeErrors, toErrorMap } from './validation-error';

/** What the adapter needs from a control. */
export interface FormClient {
  /** The value on screen. */
  value(): unknown;
  /** Replaces the value on screen. A native element has none: its forms directive does that. */
  write?(value: unknown): void;
  /** What the author said about `required`, which wins over the validators. */
  required(): boolean | undefined;
  /** The errors that only the control can find. They are reported to the model. */
  validate(value: unknown, required: boolean): Errors;
  onEvent?(event: ControlEvent): void;
}

export interface FormStatus {
  readonly errors: RawErrors;
  readonly touched: boolean;
  readonly dirty: boolean;
  readonly submitted: boolean;
  readonly disabled: boolean;
  readonly required: boolean;
}

/**
 * Turns Signal Forms, Reactive Forms, `ngModel` or no binding at all into one signal.
 *
 * It polls, because `emitEvent: false` emits nothing and the signals inside an `AbstractControl`
 * are private. Angular's own directives do track those, so the view that holds the binding is
 * checked after every change, and the control calls `check` from there.
 */
export class FormState {
  readonly status: WritableSignal<FormStatus | undefined> = signal(undefined);
  /** The model, under Reactive Forms and `ngModel`. */
  model?: AbstractControl;

  // With no binding these are the state itself.
  touched = false;
  dirty = false;

  private submitted = false;
  private last?: FormStatus;
  private initial: unknown;
  private ownErrors: Errors = NONE;
  private validator?: ValidatorFn;
  private events?: Subscription;

  constructor(
    private readonly client: FormClient,
    public directive: NgControl | null,
    readonly formField: FormField<unknown> | null,
  ) {}

  /** The errors, shown or not. */
  errors(): Errors {
    return normalizeErrors(this.status()?.errors ?? null, untracked(this.client.value));
  }

  /** Brings `status` up to date. Call it outside any reactive context. */
  check(): void {
    const { client, formField, last } = this;
    const control = this.directive?.control ?? undefined;
    const required = this.isRequired();
    if (!last) this.initial = control ? control.value : client.value();
    if (!formField) {
      if (control !== this.model) this.follow(control);
      this.reportOwnErrors(required);
    }
    const { touched, dirty } = control ?? this;
    const disabled = !!control?.disabled;
    const errors = formField?.errors() ?? (control ? control.errors : this.ownErrors);
    // Submitting touches the control, so one that is untouched again has been reset.
    const submitted = (this.submitted &&= touched);
    if (
      last?.errors !== errors ||
      last.touched !== touched ||
      last.dirty !== dirty ||
      last.submitted !== submitted ||
      last.disabled !== disabled ||
      last.required !== required
    ) {
      this.status.set((this.last = { errors, touched, dirty, submitted, disabled, required }));
    }
  }

  /** Signal Forms writes nothing back when the app undoes an edit before the next render. */
  undoRejectedEdit(): void {
    const state = this.formField?.state();
    if (state && !Object.is(state.controlValue(), this.client.value())) this.client.write?.(state.controlValue());
  }

  markAsDirty(): void {
    (this.model ?? this.formField?.state())?.markAsDirty();
  }

  submit(): void {
    this.submitted = this.touched = true;
    (this.model ?? this.formField?.state())?.markAsTouched();
    this.check();
  }

  /** Follows a native reset, unless a form directive or the app has already reset the model. */
  reset(): void {
    const { touched, dirty } = this.directive?.control ?? this;
    this.touched = this.dirty = false;
    if (!this.directive) this.client.write?.(this.initial);
    else if (touched || dirty) {
      this.model?.reset();
      this.formField?.state().reset(this.initial);
    }
    this.check();
  }

  /** Has the forms directive write the model to its native element again. */
  redraw(): void {
    this.model?.setValue(this.model.value, { emitEvent: false, emitViewToModelChange: false });
    this.formField?.state().reset();
  }

  /** Leaves the current model as it was found, and follows another or none. */
  follow(model?: AbstractControl): void {
    this.events?.unsubscribe();
    if (this.model && this.validator) {
      this.model.removeValidators(this.validator);
      if (this.ownErrors.length) this.model.updateValueAndValidity({ emitEvent: false });
    }
    this.model = model;
    this.events = this.client.onEvent && model?.events.subscribe(this.client.onEvent);
  }

  private isRequired(): boolean {
    const control = this.directive?.control;
    return (
      this.client.required() ??
      !!(control?.hasValidator(Validators.required) || control?.hasValidator(Validators.requiredTrue))
    );
  }

  private reportOwnErrors(required: boolean): void {
    const { client, model } = this;
    const errors = client.validate(model ? model.value : client.value(), required);
    // The app's `setValidators` drops ours with the rest, so it is looked for each time.
    if (model && (required || errors.length)) {
      this.validator ??= ({ value }) => toErrorMap((this.ownErrors = client.validate(value, this.isRequired())));
      if (!model.hasValidator(this.validator)) {
        model.addValidators(this.validator);
        this.ownErrors = NONE;
      }
    }
    if (errors !== this.ownErrors && JSON.stringify(errors) !== JSON.stringify(this.ownErrors)) {
      this.ownErrors = errors;
      model?.updateValueAndValidity({ emitEvent: false });
    }
  }
}
