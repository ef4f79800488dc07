import { DestroyRef, inject } from '@angular/core';
import { AbstractControl, ControlEvent } from '@angular/forms';
import type { Subscription } from 'rxjs';
import { FormState } from './form-state';

/**
 * Listens to the events of a control's Reactive Forms model until the directive that is being
 * created is destroyed.
 *
 * @returns A function to call after each check, since a control can be given another model.
 */
export function listenToModel(state: FormState, listener: (event: ControlEvent) => void): () => void {
  let model: AbstractControl | null | undefined;
  let subscription: Subscription | undefined;
  inject(DestroyRef).onDestroy(() => subscription?.unsubscribe());
  return () => {
    if (model === state.model) return;
    subscription?.unsubscribe();
    subscription = (model = state.model)?.events.subscribe(listener);
  };
}

export function markAsDirty({ model, formField }: FormState): void {
  (model ?? formField?.state())?.markAsDirty();
}

/** Has the forms directive write the model to its native element again. */
export function rewriteElement({ model, formField }: FormState): void {
  model?.setValue(model.value, { emitEvent: false, emitViewToModelChange: false });
  formField?.state().reset();
}
