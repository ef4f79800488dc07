import { signal } from '@angular/core';
import { NONE } from 'ngx-nametag/helpers';
import { Baseline } from './baseline';
import { Binding, Model, View, changesValue, ownErrorsOf } from './binding';
import { Errors } from './validation-error';

/** No forms API: the control's own `value` is all there is. */
export class NoBinding implements Binding {
  readonly touched = signal(false);
  readonly dirty = signal(false);

  private readonly baseline = new Baseline(undefined);

  constructor(private readonly view: View) {}

  models(): readonly Model[] {
    return NONE;
  }

  value(): unknown {
    return this.view.value();
  }

  errors(): Errors {
    return ownErrorsOf(this.view, this.view.value());
  }

  pending(): boolean {
    return false;
  }

  required(): boolean {
    return false;
  }

  disabled(): boolean {
    return false;
  }

  readonly(): boolean {
    return false;
  }

  version(): unknown {
    return this;
  }

  alive(): boolean {
    return true;
  }

  sync(): void {
    this.baseline.observe(this.view.value(), this.dirty());
  }

  edit(value: unknown, write: () => void): void {
    if (changesValue(this.view, value)) this.baseline.expectEdit();
    this.dirty.set(true);
    write();
  }

  leave(notify: () => void): void {
    this.markAsTouched();
    notify();
  }

  markAsTouched(): void {
    this.touched.set(true);
  }

  reset(): void {
    this.touched.set(false);
    this.dirty.set(false);
    this.view.show?.(this.baseline.value);
  }
}
