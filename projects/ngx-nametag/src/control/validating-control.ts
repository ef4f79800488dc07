import { Directive, DoCheck, effect, untracked } from '@angular/core';
import { FormResetEvent } from '@angular/forms';
import { pickErrors } from '../field/pick-errors';
import { listenToModel, markAsDirty } from '../form-state/model-events';
import { reportToSignalForms } from '../form-state/signal-forms-errors';
import { Errors } from '../form-state/validation-error';
import { BoundControl } from './bound-control';

/**
 * A control that can find errors which a schema cannot, such as text that is no number. It
 * overrides `validate`, and the errors reach every forms API.
 *
 * It is apart from `BoundControl` so that the simple controls do not carry this code.
 */
@Directive()
export abstract class ValidatingControl<T> extends BoundControl<T> implements DoCheck {
  private readonly report?: () => void;
  private readonly followModel = listenToModel(this.state, (event) => event instanceof FormResetEvent && this.reset());

  constructor() {
    super();
    const { state, field } = this;
    const ownErrors = (): Errors => this.validate(this.model(), field.required());
    if (state.formField) {
      this.report = reportToSignalForms(state.formField, ownErrors);
    } else {
      effect(() => {
        ownErrors();
        untracked(() => state.check());
      });
    }
    this.fieldErrors.pick = (errors, due): Errors =>
      pickErrors(errors, due).map((error) => field.explain?.(error) ?? error);
    field.listen({ onReset: () => this.reset() });
  }

  override ngDoCheck(): void {
    super.ngDoCheck();
    this.followModel();
  }

  /** Drops whatever was entered that the model does not hold. Every kind of form reset calls it. */
  reset(): void {
    this.field.redraw();
  }

  protected override edit(value: T): void {
    // Unreadable text can leave the value as it was, and forms only hear of a change.
    if (Object.is(value, this.model())) markAsDirty(this.state);
    super.edit(value);
    this.report?.();
    this.state.check();
  }
}
