import type { AbstractControl } from '@angular/forms';
import type { FieldTree } from '@angular/forms/signals';
import { NONE } from 'ngx-nametag/helpers';
import { Errors } from './validation-error';

/** A control or a group of a forms API. It outlives the fields that show it. */
export type Model = AbstractControl | FieldTree<unknown>;

/** What a binding asks of the control on screen. */
export interface View {
  /** The value on screen. */
  value(): unknown;
  /** Puts a value on screen. A native element has none: its forms directive does that. */
  show?(value: unknown): void;
  /** The errors that only the control can find in a value, such as that its text is no number. */
  ownErrors?(value: unknown): Errors;
  /** What `ownErrors` judges by, as plain data. */
  ownLimits?(): unknown;
  /** Called when the app resets the model. */
  reset?(): void;
}

/**
 * Where a forms directive is, which says how much it does for the control.
 *
 * - `'own'`: on the control. It carries values both ways, and hears of a blur.
 * - `'outer'`: on a component around the control, which passes values on, perhaps in another shape.
 * - `'none'`: there is only a model, so the binding does the directive's work.
 */
export type Reach = 'own' | 'outer' | 'none';

/** One way of binding a control. Every reader is reactive. */
export interface Binding {
  /** What it is bound to: nothing, one model, or those inside and outside a wrapper. */
  models(): readonly Model[];
  value(): unknown;
  /** The model's errors and the control's own, shown or not. */
  errors(): Errors;
  /** Under Signal Forms, the control's own errors that the schema does not find. */
  unreportedErrors?(): Errors;
  touched(): boolean;
  dirty(): boolean;
  pending(): boolean;
  required(): boolean;
  disabled(): boolean;
  readonly(): boolean;
  /** Changes with each write by the app, even of an equal value, and with each change of model. */
  version(): unknown;
  /** False once the model has left its form, as a removed row does just before its field goes. */
  alive(): boolean;

  /** Looks for what no signal tells. Call it when the view that holds the binding is checked. */
  check?(): void;
  /** Keeps the model and the view in step. Run it in an effect. */
  sync(): void;
  /** A person has entered a value. `write` puts it in the view, whose output tells the directive. */
  edit(value: unknown, write: () => void): void;
  /** Focus has left the control. `notify` tells the directive. */
  leave(notify: () => void): void;
  /** The form is being submitted: an edit that `updateOn` or a debounce holds back is due. */
  commit?(): void;
  markAsTouched(): void;
  /** The form is being reset natively. */
  reset(): void;
  /** Has the directive write the model to its native element again. */
  rewrite?(): void;
  /** Leaves the model as it was found. */
  release?(): void;
}

/** The errors that a view finds in a value. */
export function ownErrorsOf(view: View, value: unknown): Errors {
  return view.ownErrors?.(value) ?? NONE;
}

/** Whether an edit changes a view's value. A native element has changed by the time that we hear of it. */
export function changesValue(view: View, value: unknown): boolean {
  return !view.show || !Object.is(value, view.value());
}
