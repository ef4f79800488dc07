import { AbstractControl, Form, FormControlName, NgControl } from '@angular/forms';

const ignore = (): void => undefined;

/**
 * Calls back when `setControl` or another `[formGroup]` gives a `formControlName` a new model. Angular
 * renders nothing then, and its one sign is that the directive lets go of its value accessor. That of
 * a custom control is empty and unused, so one can be put there to listen.
 *
 * Call it once the directive has been created, or it would take this for the control's own accessor.
 */
export function noticeSwaps(directive: NgControl, callback: (control: AbstractControl | null) => void): void {
  const form: Form | undefined = (directive as FormControlName).formDirective;
  if (!form || directive.valueAccessor) return;
  directive.valueAccessor = {
    writeValue: ignore,
    registerOnTouched: ignore,
    registerOnChange: () => callback(form.getControl(directive)),
  };
}
