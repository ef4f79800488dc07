import { Directive, effect, untracked } from '@angular/core';
import { FormResetEvent } from '@angular/forms';
import { reportToSignalForms } from '../form-state/signal-forms-errors';
import { BoundControl } from './bound-control';

/**
 * A control that can find errors which a schema cannot, such as text that is no number. It
 * overrides `validate`, and the errors reach every forms API.
 *
 * It is apart from `BoundControl` so that the simple controls do not carry this code.
 */
@Directive()
export abstract class ValidatingControl<T> extends BoundControl<T> {
  private readonly report?: () => void;

  constructor() {
    super();
    const { state, field } = this;
    const ownErrors = (): ReturnType<typeof this.validate> => this.validate(this.model(), field.required());
    if (state.formField) {
      this.report = reportToSignalForms(state.formField, ownErrors);
    } else {
      effect(() => {
        ownErrors();
        untracked(() => state.check());
      });
    }
    this.client.onEvent = (event): void => {
      if (event instanceof FormResetEvent) this.reset();
    };
    field.listen({ onReset: () => this.reset() });
  }

  /** Drops whatever was entered that the model does not hold. Every kind of form reset calls it. */
  reset(): void {
    this.field.redraw();
  }

  protected override edit(value: T): void {
    // Unreadable text can leave the value as it was, and forms only hear of a change.
    if (Object.is(value, this.model())) this.state.markAsDirty();
    super.edit(value);
    this.report?.();
    this.state.check();
  }
}
