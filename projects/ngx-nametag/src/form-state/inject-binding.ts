import { Injector, inject } from '@angular/core';
import { NgControl } from '@angular/forms';
import { FORM_FIELD, FormField } from '@angular/forms/signals';

type Binding = [directive: NgControl | null, formField: FormField<unknown> | null];

/** The forms directive on the element that is being created. */
export function injectOwnBinding(): Binding {
  return [inject(NgControl, { self: true, optional: true }), inject(FORM_FIELD, { self: true, optional: true })];
}

/** The nearest forms directive, from the element that is being created up to and including `boundary`. */
export function injectNearestBinding(boundary: Injector | undefined): Binding {
  const directive = inject(NgControl, { optional: true });
  if (!directive || directive === boundary?.get(NgControl, null, { skipSelf: true })) return [null, null];
  // `[formField]` provides an imitation of NgControl.
  return [directive, directive instanceof NgControl ? null : inject(FORM_FIELD, { optional: true })];
}
