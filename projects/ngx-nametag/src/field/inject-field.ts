import { ElementRef, inject } from '@angular/core';
import { reportOutsideField } from './diagnostics';
import { Field } from './field-registry';

/** The field around the directive that is being created. Without one, development says so. */
export function injectField(): Field | null {
  const field = inject(Field, { optional: true });
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !field) {
    reportOutsideField(inject(ElementRef).nativeElement);
  }
  return field;
}
