import { ElementRef, inject } from '@angular/core';
import { reportOutsideField } from './diagnostics';
import { Field, Part } from './field-registry';

/** The field around the directive that is being created. Without one, development says so. */
export function injectField(name: string): Field | null {
  const field = inject(Field, { optional: true });
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !field) {
    reportOutsideField(name, inject(ElementRef).nativeElement);
  }
  return field;
}

/** Adds the element of the directive that is being created to a field. */
export function addPart(field: Field | null, role: Part['role'], shown?: Part['shown'], kind?: Part['kind']): Part {
  const part = { role, element: inject(ElementRef).nativeElement, shown, kind, away: false, id: '' };
  field?.add(part);
  return part;
}
