import { AbstractControl, Form, FormControlName, NgControl } from '@angular/forms';
import { ignore } from 'ngx-nametag/helpers';

type Listener = (control: AbstractControl | null) => void;

/** One control at a time stands for a directive, though a wrapper may have several in turn. */
const listeners = /* @__PURE__ */ new WeakMap<NgControl, Listener>();

/**
 * Calls back when `setControl` or another `[formGroup]` gives a `formControlName` a new model, until the
 * returned function is called. Angular renders nothing then, and its one sign is that the directive
 * registers with its value accessor again. A custom control has none, so it is given an idle one.
 *
 * Call it once the directive has been created, or it would take that for the control's own accessor.
 */
export function noticeSwaps(directive: NgControl, listener: Listener): () => void {
  const form: Form | null | undefined = (directive as FormControlName).formDirective;
  if (!form) return ignore;
  if (!listeners.has(directive)) {
    directive.valueAccessor ??= { writeValue: ignore, registerOnTouched: ignore, registerOnChange: ignore };
    const accessor = directive.valueAccessor;
    const register = accessor.registerOnChange.bind(accessor);
    accessor.registerOnChange = (onChange: unknown): void => {
      register(onChange);
      listeners.get(directive)?.(form.getControl(directive));
    };
  }
  listeners.set(directive, listener);
  return () => {
    if (listeners.get(directive) === listener) listeners.set(directive, ignore);
  };
}
