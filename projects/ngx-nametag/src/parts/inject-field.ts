import { ElementRef, inject } from '@angular/core';
import { Field } from '../field/field';
import { reportOutsideField } from '../wiring/diagnostics';

/** The field around the directive that is being created. Without one, development says so. */
export function injectField(): Field | null {
  const field = inject(Field, { optional: true });
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !field) {
    reportOutsideField(inject(ElementRef).nativeElement);
  }
  return field;
}
