import { computed } from '@angular/core';
import type { FieldState, FieldTree } from '@angular/forms/signals';
import { NONE } from 'ngx-nametag/helpers';
import { Binding, Model, Reach, View, changesValue, ownErrorsOf } from './binding';
import { baselineOf, followBaseline, isExempt, resetToBaseline } from './field-baselines';
import { Errors, fromErrorList, isBuiltIn, withOtherKinds } from './validation-error';

/** `[formField]`, or what a fieldset makes of its subtree. */
export interface SignalSource {
  state(): FieldState<unknown>;
  /** Without the errors that other controls of the same field have found in their own text. */
  errors(): readonly SourceError[];
}

interface SourceError {
  readonly kind: string;
  /** Set on a parse error, which is how a control reports its own. */
  readonly formField?: unknown;
  /** Under `compatForm`, the details. A control marks its own there. */
  readonly context?: { readonly ofControl?: boolean };
}

/** Whether a field is still in its form. Angular throws when almost anything else is asked of one that is not. */
export function isInForm(state: FieldState<unknown>): boolean {
  try {
    state.name();
    return true;
  } catch {
    return false;
  }
}

/** Signal Forms. */
export class SignalBinding implements Binding {
  private readonly state = computed(() => {
    const state = this.source.state();
    return isInForm(state) ? state : undefined;
  });

  constructor(
    private readonly source: SignalSource,
    private readonly view: View,
    private readonly reach: Reach,
  ) {}

  models(): readonly Model[] {
    return [this.source.state().fieldTree as FieldTree<unknown>];
  }

  value(): unknown {
    return this.state()?.controlValue();
  }

  errors(): Errors {
    if (!this.state()) return NONE;
    return withOtherKinds(this.unreportedErrors(), fromErrorList(this.source.errors(), this.value()));
  }

  unreportedErrors(): Errors {
    const own = this.ownErrors();
    if (!own.length) return NONE;
    const ofSchema = this.source.errors().filter((error) => !error.formField && !error.context?.ofControl);
    // The schema's limits also arrive as the control's inputs. Its error wins, whatever kind the app gave it,
    // and what a debounce holds back is left for it to judge.
    const leavesLimits = ofSchema.length > 0 || !Object.is(this.state()?.value(), this.value());
    return own.filter(
      ({ kind }) => !(leavesLimits && isBuiltIn(kind)) && !ofSchema.some((error) => error.kind === kind),
    );
  }

  touched(): boolean {
    return !!this.state()?.touched();
  }

  dirty(): boolean {
    return !!this.state()?.dirty();
  }

  pending(): boolean {
    return !!this.state()?.pending();
  }

  required(): boolean {
    return !!this.state()?.required();
  }

  disabled(): boolean {
    return !!this.state()?.disabled();
  }

  readonly(): boolean {
    return !!this.state()?.readonly();
  }

  version(): unknown {
    return this.state();
  }

  alive(): boolean {
    return !!this.state();
  }

  check(): void {
    // Signal Forms writes nothing back when the app undoes an edit before the next render.
    if (this.reach === 'own' && this.state()) this.view.show?.(this.value());
  }

  sync(): void {
    const state = this.state();
    if (state) followBaseline(state);
  }

  edit(value: unknown, write: () => void): void {
    const state = this.state();
    if (state && this.view.show && changesValue(this.view, value)) baselineOf(state).expectEdit();
    // The directive only hears of a value that has changed.
    state?.markAsDirty();
    write();
  }

  leave(notify: () => void): void {
    notify();
    if (this.reach === 'outer') this.markAsTouched();
  }

  commit(): void {
    const state = this.state();
    if (state && !Object.is(state.value(), state.controlValue())) state.value.set(state.controlValue());
  }

  markAsTouched(): void {
    this.state()?.markAsTouched();
  }

  reset(): void {
    const state = this.state();
    if (state) resetToBaseline(state);
  }

  rewrite(): void {
    this.state()?.reset();
  }

  /** As in a schema, a field that a person cannot change has no errors. */
  private ownErrors(): Errors {
    const state = this.state();
    if (!state || isExempt(state)) return NONE;
    return ownErrorsOf(this.view, this.view.value());
  }
}
