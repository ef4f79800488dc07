import { untracked } from '@angular/core';
import { AbstractControl, ValidatorFn } from '@angular/forms';
import { NONE } from 'ngx-nametag/helpers';
import { isSignalControl, watch } from './control-watch';
import { Errors, sameErrors, toErrorMap } from './validation-error';

/**
 * A control's own errors, as a validator of its Reactive Forms model. It is there before the model's
 * first validation, so the model's status and events are right at every moment.
 *
 * It is added by hand because `NG_VALIDATORS` cannot serve: a `SignalFormControl` throws on it, and it
 * reaches neither a wrapper's model nor one that has no directive.
 */
export class OwnValidator {
  /** What the model was last given. */
  private reported: Errors = NONE;
  private limits?: string;

  private readonly validate: ValidatorFn = ({ value }) => {
    this.reported = untracked(() => this.find(value));
    // Even a quiet validation comes by here.
    watch(this.control).changed();
    return toErrorMap(this.reported);
  };

  constructor(
    private readonly control: AbstractControl,
    private readonly find: (value: unknown) => Errors,
  ) {}

  /** Adds the validator if it is missing: the app's `setValidators` drops it with the rest. */
  attach(): void {
    const { control } = this;
    if (isSignalControl(control) || control.hasValidator(this.validate)) return;
    control.addValidators(this.validate);
    this.reported = this.find(control.value);
    if (this.reported.some(({ kind }) => !control.hasError(kind))) {
      // Setting up is quiet, as it is for a validator directive. Later, the app has been told of a wrong status.
      control.updateValueAndValidity({ emitEvent: this.limits !== undefined });
    }
  }

  /**
   * @param options.keepsVerdict The control goes on to another record, and a value that broke its limits
   * stays invalid. Text that had no value is gone in any case.
   */
  detach({ keepsVerdict }: { keepsVerdict: boolean }): void {
    const { control } = this;
    if (!control.hasValidator(this.validate)) return;
    control.removeValidators(this.validate);
    const ended = this.reported.filter((error) => !keepsVerdict || error.unreadable);
    // Most often it has only repeated `Validators.required`, and a form of many rows would be validated for each.
    const others = ended.length ? control.validator?.(control) : null;
    if (ended.some(({ kind }) => !others?.[kind])) control.updateValueAndValidity({ emitEvent: false });
  }

  /** Validates again if the limits have changed, whatever comes of it, as a validator directive does. */
  followLimits(limits: unknown): void {
    const before = this.limits;
    this.limits = JSON.stringify([limits]);
    if (before && before !== this.limits) this.control.updateValueAndValidity();
  }

  /** Validates again if the errors are no longer those that the model has. */
  update(errors: Errors): void {
    const { control } = this;
    if (sameErrors(errors, this.reported) || control.disabled || !control.hasValidator(this.validate)) return;
    control.updateValueAndValidity();
  }
}
