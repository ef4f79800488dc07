import { signal } from '@angular/core';
import { NONE } from 'ngx-nametag/helpers';
import { Binding, Model } from '../binding/binding';
import { watch } from '../binding/control-watch';
import { errorsOf, isTree } from '../binding/models';
import { isInForm } from '../binding/signal-binding';
import { Errors, NtValidationError, withOtherKinds } from '../binding/validation-error';

type State = 'touched' | 'dirty' | 'pending' | 'disabled';

/** The groups behind a fieldset, under any forms API or none. Values are the business of the fields inside it. */
export class GroupBinding implements Binding {
  /** Set while a person is first going through the group. Leaving one of its fields touches the model too early. */
  private readonly isFirstVisit = signal(false);
  /** Stands in for the model of a fieldset that has none. */
  private readonly wasLeft = signal(false);

  /** @param isOurs Whether it falls to the fieldset to show an error of one of its models. */
  constructor(
    readonly models: () => readonly Model[],
    private readonly isOurs: (error: NtValidationError, model: Model) => boolean,
  ) {}

  value(): unknown {
    return undefined;
  }

  errors(): Errors {
    return this.models()
      .map((model): Errors => errorsOf(model).filter((error) => this.isOurs(error, model)))
      .reduce(withOtherKinds, NONE);
  }

  touched(): boolean {
    if (this.isFirstVisit()) return false;
    return this.models().length ? this.has('touched') : this.wasLeft();
  }

  dirty(): boolean {
    return this.has('dirty');
  }

  pending(): boolean {
    return this.has('pending');
  }

  required(): boolean {
    return false;
  }

  disabled(): boolean {
    return this.has('disabled');
  }

  readonly(): boolean {
    return false;
  }

  version(): unknown {
    return this;
  }

  alive(): boolean {
    return this.models().every((model) => !isTree(model) || isInForm(model()));
  }

  check(): void {
    for (const model of this.models()) if (!isTree(model)) watch(model).check();
  }

  sync(): void {
    // There is no value to keep in step.
  }

  edit(): void {
    // Each field edits its own model.
  }

  /** Focus is inside the group. */
  enter(): void {
    if (!this.touched()) this.isFirstVisit.set(true);
  }

  leave(): void {
    this.markAsTouched();
  }

  markAsTouched(): void {
    this.isFirstVisit.set(false);
    this.wasLeft.set(true);
    for (const model of this.alive() ? this.models() : NONE) {
      if (isTree(model)) model().markAsTouched({ skipDescendants: true });
      else model.markAsTouched();
    }
  }

  /** Call it once the fields inside have been reset, since it clears their states too. */
  reset(): void {
    this.wasLeft.set(false);
    for (const model of this.alive() ? this.models() : NONE) {
      if (isTree(model)) model().reset();
      else model.markAsUntouched();
    }
  }

  private has(state: State): boolean {
    return (
      this.alive() && this.models().some((model) => (isTree(model) ? model()[state]() : watch(model).read()[state]))
    );
  }
}
