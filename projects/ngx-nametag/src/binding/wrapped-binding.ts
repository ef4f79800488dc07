import { NONE } from 'ngx-nametag/helpers';
import { Binding, Model } from './binding';
import { Errors } from './validation-error';

/**
 * A control in the view of a bound component, which it stands for. The state is that of the
 * component's binding. The control may also have one of its own, to carry values.
 */
export class WrappedBinding implements Binding {
  constructor(
    private readonly inner: Binding,
    private readonly outer: Binding,
  ) {}

  models(): readonly Model[] {
    return [...this.outer.models(), ...this.inner.models()];
  }

  value(): unknown {
    return this.outer.value();
  }

  errors(): Errors {
    // A wrapper often repeats its inner model's errors, or sums them up in one of its own.
    const inner = this.inner.models().length ? this.inner.errors() : NONE;
    return inner.length ? inner : this.outer.errors();
  }

  unreportedErrors(): Errors {
    return this.outer.unreportedErrors?.() ?? this.inner.unreportedErrors?.() ?? NONE;
  }

  touched(): boolean {
    return this.outer.touched();
  }

  dirty(): boolean {
    return this.outer.dirty();
  }

  pending(): boolean {
    return this.outer.pending() || this.inner.pending();
  }

  required(): boolean {
    return this.outer.required() || this.inner.required();
  }

  disabled(): boolean {
    return this.outer.disabled() || this.inner.disabled();
  }

  readonly(): boolean {
    return this.outer.readonly() || this.inner.readonly();
  }

  version(): unknown {
    return this.outer.version();
  }

  alive(): boolean {
    return this.outer.alive() && this.inner.alive();
  }

  check(): void {
    this.outer.check?.();
    this.inner.check?.();
  }

  sync(): void {
    this.outer.sync();
    this.inner.sync();
  }

  edit(value: unknown, write: () => void): void {
    this.outer.edit(value, () => this.inner.edit(value, write));
  }

  leave(notify: () => void): void {
    this.outer.leave(() => this.inner.leave(notify));
  }

  commit(): void {
    this.inner.commit?.();
    this.outer.commit?.();
  }

  markAsTouched(): void {
    this.outer.markAsTouched();
  }

  /** The wrapper passes the value on. A reset of the inner binding would reach the outer model as an edit. */
  reset(): void {
    this.outer.reset();
  }

  rewrite(): void {
    this.outer.rewrite?.();
  }
}
