import { ChangeDetectorRef, Injector, signal, untracked } from '@angular/core';
import { AbstractControl, ControlContainer, Form, NgControl } from '@angular/forms';
import { NONE } from 'ngx-nametag/helpers';
import { Binding, Model, Reach, View, changesValue, ownErrorsOf } from './binding';
import { hasRequiredValidator, isSignalControl, watch } from './control-watch';
import { OwnValidator } from './own-validator';
import { noticeSwaps } from './swap-notice';
import { Errors, fromErrorMap, withOtherKinds } from './validation-error';

/** A forms directive, or just the model. */
export interface ClassicSource {
  readonly control: AbstractControl | null;
  readonly formDirective?: Form | null;
  viewToModelUpdate?(value: unknown): void;
}

/** Reactive Forms and `ngModel`. */
export class ClassicBinding implements Binding {
  private readonly model = signal<AbstractControl | null>(null);
  private validator?: OwnValidator;
  /** The app's last write that has reached the view. */
  private shownVersion: unknown;
  /** An edit that `updateOn` holds back, until the app writes over it. The directive has it if it changed the value. */
  private heldEdit?: { readonly version: unknown; readonly withDirective: boolean };
  private stopNoticing?: () => void;

  constructor(
    private readonly source: ClassicSource,
    private readonly view: View,
    private readonly reach: Reach,
    /** That of the directive's element. */
    private readonly injector?: Injector,
  ) {}

  models(): readonly Model[] {
    const model = this.model();
    return model ? [model] : NONE;
  }

  value(): unknown {
    return this.read()?.value;
  }

  errors(): Errors {
    const control = this.read();
    if (!control) return NONE;
    const errors = fromErrorMap(control.errors, control.value);
    return isSignalControl(control) ? withOtherKinds(errors, this.ownErrors(control.value)) : errors;
  }

  touched(): boolean {
    return !!this.readUse()?.touched;
  }

  dirty(): boolean {
    return !!this.readUse()?.dirty;
  }

  pending(): boolean {
    return !!this.read()?.pending;
  }

  required(): boolean {
    const control = this.read();
    return !!control && hasRequiredValidator(control);
  }

  disabled(): boolean {
    return !!this.read()?.disabled;
  }

  readonly(): boolean {
    return false;
  }

  version(): unknown {
    const model = this.model();
    return model && watch(model).lastWrite();
  }

  alive(): boolean {
    return true;
  }

  check(): void {
    const { source } = this;
    this.stopNoticing ??= noticeSwaps(source as NgControl, (model) => this.swap(model));
    // A `formControlName` finds its model after our first check, and validates it at once.
    const control = source.control ?? source.formDirective?.getControl(source as NgControl);
    if (control && control === this.model()) {
      watch(control).check();
      this.validator?.attach();
    } else {
      this.follow(control);
    }
  }

  /** Lets go of the present model, and takes another or none. */
  follow(control: AbstractControl | null | undefined): void {
    const before = this.model();
    if (before === (control ?? null)) return;
    if (before) watch(before).removeResetListener(this);
    this.validator?.detach({ keepsVerdict: !!control });
    this.validator = undefined;
    this.heldEdit = undefined;
    this.model.set(control ?? null);
    if (!control) return;
    watch(control).addResetListener(this);
    if (this.view.ownErrors) this.validator = new OwnValidator(control, (value) => this.ownErrors(value));
    this.validator?.attach();
  }

  sync(): void {
    const control = this.read();
    if (!control) return;
    if (this.shownVersion !== this.version()) {
      this.shownVersion = this.version();
      if (this.reach === 'none') untracked(() => this.view.show?.(control.value));
    }
    const limits = this.view.ownLimits?.();
    const errors = this.ownErrors(control.value);
    untracked(() => {
      this.validator?.followLimits(limits);
      // What is being typed is judged when it reaches the model.
      if (!this.holdsEdit() || errors.some((error) => error.immediate)) this.validator?.update(errors);
    });
  }

  edit(value: unknown, write: () => void): void {
    // A view's output is silent when the value stays the same, as from "1" to "1.0". A native input's is not.
    const heard = this.reach !== 'none' && changesValue(this.view, value);
    const withDirective = heard || (this.holdsEdit() && !!this.heldEdit?.withDirective);
    this.heldEdit = { version: this.version(), withDirective };
    write();
    this.deliver('change');
  }

  leave(notify: () => void): void {
    this.deliver('blur');
    notify();
    if (this.reach !== 'own' && this.model()?.updateOn !== 'submit') this.markAsTouched();
  }

  commit(): void {
    const control = this.model();
    // The directive waits for a blur, which would also mark the control as touched, or for a form directive.
    const isFetched =
      control?.updateOn === 'submit' && control.root === this.injector?.get(ControlContainer, null)?.control?.root;
    if (this.heldEdit && this.reach === 'own' && this.view.show && !isFetched) {
      this.heldEdit = { ...this.heldEdit, withDirective: false };
    }
    this.deliver('blur');
    this.deliver('submit');
  }

  markAsTouched(): void {
    this.model()?.markAsTouched();
  }

  reset(): void {
    const control = this.model();
    // A form directive, or the app, may have reset it already.
    if (control?.touched || control?.dirty) control.reset();
  }

  /** The app has reset the model. */
  onReset(): void {
    this.view.reset?.();
  }

  rewrite(): void {
    const control = this.model();
    control?.setValue(control.value, { emitEvent: false, emitViewToModelChange: false });
  }

  release(): void {
    this.stopNoticing?.();
    this.stopNoticing = undefined;
    this.follow(null);
  }

  private swap(model: AbstractControl | null): void {
    if (model === untracked(this.model)) return;
    untracked(() => this.follow(model));
    this.injector?.get(ChangeDetectorRef).markForCheck();
  }

  private read(): AbstractControl | null {
    const model = this.model();
    return model && watch(model).validation.read();
  }

  private readUse(): AbstractControl | null {
    const model = this.model();
    return model && watch(model).read();
  }

  private ownErrors(value: unknown): Errors {
    if (this.reach !== 'outer') return ownErrorsOf(this.view, value);
    // A wrapper may hold the value in another shape, so only the view's is judged, once it has caught up.
    return this.shownVersion === this.version() ? ownErrorsOf(this.view, this.view.value()) : NONE;
  }

  private holdsEdit(): boolean {
    return !!this.heldEdit && this.heldEdit.version === this.version();
  }

  /** If this is the model's moment, gives it the edit, unless the directive does. */
  private deliver(moment: AbstractControl['updateOn']): void {
    const control = this.model();
    if (control?.updateOn !== moment || !this.holdsEdit()) return;
    const withDirective = this.heldEdit?.withDirective;
    this.heldEdit = undefined;
    if (withDirective) return;
    control.markAsDirty();
    if (this.reach === 'outer') return;
    const value = this.view.value();
    // With no directive, other views of this model have no other way to hear of it.
    control.setValue(value, { emitModelToViewChange: this.reach === 'none' });
    this.source.viewToModelUpdate?.(value);
  }
}
