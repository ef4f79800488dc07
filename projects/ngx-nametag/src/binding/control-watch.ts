import { signal, untracked } from '@angular/core';
import {
  AbstractControl,
  FormControl,
  FormResetEvent,
  PristineChangeEvent,
  TouchedChangeEvent,
  Validators,
} from '@angular/forms';
import type { SignalFormControl } from '@angular/forms/signals/compat';
import { NONE, sameItems } from 'ngx-nametag/helpers';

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

const describeValidation = (control: AbstractControl): unknown[] => [
  control.value,
  control.errors,
  control.status,
  hasRequiredValidator(control),
];
const describeUse = (control: AbstractControl): unknown[] => [control.touched, control.dirty];

interface ResetListener {
  onReset(): void;
}

/** One side of a control's state, as a signal. */
class Aspect {
  private readonly revision = signal({});
  /** The state that readers were given, if any has asked since the last change. */
  private seen?: unknown[];

  constructor(
    private readonly control: AbstractControl,
    private readonly describe: (control: AbstractControl) => unknown[],
  ) {}

  read(): AbstractControl {
    this.revision();
    this.seen ??= this.describe(this.control);
    return this.control;
  }

  check(): void {
    if (this.seen && !sameItems(this.seen, this.describe(this.control))) this.changed();
  }

  changed(): void {
    this.seen = undefined;
    untracked(() => this.revision.set({}));
  }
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

  /** Its value, errors, status and validators. Touching a whole form leaves the readers of these alone. */
  readonly validation = new Aspect(this.control, describeValidation);

  /** Whether it is touched or dirty. That is seldom asked of a valid control. */
  private use?: Aspect;
  private resetListeners: readonly ResetListener[] = NONE;

  constructor(private readonly control: AbstractControl) {
    control.events.subscribe((event) => {
      if (event instanceof TouchedChangeEvent || event instanceof PristineChangeEvent) this.use?.changed();
      else this.changed();
      if (event instanceof FormResetEvent) for (const listener of this.resetListeners) listener.onReset();
    });
    // A group has neither callback.
    const single = control as Partial<FormControl>;
    single.registerOnDisabledChange?.(() => this.changed());
    single.registerOnChange?.(() => {
      untracked(() => this.lastWrite.set({}));
      this.changed();
    });
  }

  /** The control. A reactive caller runs again when any of its state changes. */
  read(): AbstractControl {
    this.use ??= new Aspect(this.control, describeUse);
    this.use.read();
    return this.validation.read();
  }

  addResetListener(listener: ResetListener): void {
    this.resetListeners = this.resetListeners.concat(listener);
  }

  removeResetListener(listener: ResetListener): void {
    this.resetListeners = this.resetListeners.filter((other) => other !== listener);
  }

  /** Call it outside any reactive context. */
  check(): void {
    // Its readers follow its own signals, and its errors are a new object each time.
    if (isSignalControl(this.control)) return;
    this.validation.check();
    this.use?.check();
  }

  changed(): void {
    this.validation.changed();
    this.use?.changed();
  }
}
