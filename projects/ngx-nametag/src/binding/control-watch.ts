import { signal, untracked } from '@angular/core';
import { AbstractControl, FormControl, FormResetEvent, Validators } from '@angular/forms';
import type { SignalFormControl } from '@angular/forms/signals/compat';

const watches = /* @__PURE__ */ new WeakMap<AbstractControl, ControlWatch>();

/** A control's callbacks cannot be removed, so each has one watch, which knows nothing of any field. */
export function watch(control: AbstractControl): ControlWatch {
  const found = watches.get(control) ?? new ControlWatch(control);
  watches.set(control, found);
  return found;
}

export function hasRequiredValidator(control: AbstractControl): boolean {
  if (isSignalControl(control)) return control.fieldTree().required();
  return control.hasValidator(Validators.required) || control.hasValidator(Validators.requiredTrue);
}

/** A `SignalFormControl` is made of signals already, and refuses validators. */
export function isSignalControl(control: AbstractControl): control is SignalFormControl<unknown> {
  return 'fieldTree' in control;
}

type Snapshot = Pick<AbstractControl, 'value' | 'errors' | 'status' | 'touched' | 'dirty'> & { required: boolean };

function snapshotOf(control: AbstractControl): Snapshot {
  const { value, errors, status, touched, dirty } = control;
  return { value, errors, status, touched, dirty, required: hasRequiredValidator(control) };
}

/**
 * Makes a Reactive Forms control reactive, since its own signals are private.
 *
 * Its events and callbacks tell of most changes. Those with `emitEvent: false` are found by `check`:
 * Angular's directives do track the private signals, so the view that binds it is checked after each.
 */
export class ControlWatch {
  /** A new object each time that the app sets the value. */
  readonly lastWrite = signal({});
  readonly resetListeners = new Set<() => void>();

  private readonly revision = signal({});
  /** The state that readers were given, if any has asked since the last change. */
  private seen?: Snapshot;

  constructor(private readonly control: AbstractControl) {
    control.events.subscribe((event) => {
      this.changed();
      if (event instanceof FormResetEvent) this.resetListeners.forEach((listener) => listener());
    });
    // A group has neither callback.
    const single = control as Partial<FormControl>;
    single.registerOnDisabledChange?.(() => this.changed());
    single.registerOnChange?.(() => {
      untracked(() => this.lastWrite.set({}));
      this.changed();
    });
  }

  /** The control. A reactive caller runs again when its state changes. */
  read(): AbstractControl {
    this.revision();
    const { control } = this;
    this.seen ??= snapshotOf(control);
    return control;
  }

  /** Call it outside any reactive context. */
  check(): void {
    const { control, seen } = this;
    if (!seen || isSignalControl(control)) return;
    const same =
      Object.is(seen.value, control.value) &&
      seen.errors === control.errors &&
      seen.status === control.status &&
      seen.touched === control.touched &&
      seen.dirty === control.dirty &&
      seen.required === hasRequiredValidator(control);
    if (!same) this.changed();
  }

  changed(): void {
    this.seen = undefined;
    untracked(() => this.revision.set({}));
  }
}
