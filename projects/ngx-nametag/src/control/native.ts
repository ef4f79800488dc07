import { Directive, ElementRef, inject } from '@angular/core';
import { Field } from '../field/field-registry';
import { keepEarlyEntry } from '../field/hydration';

/** Marks the native input in a ready-made control's template: the one that takes the id and the ARIA. */
@Directive({ selector: '[ntNative]' })
export class Native {
  constructor() {
    const field = inject(Field);
    const input = (field.element = inject(ElementRef).nativeElement);
    keepEarlyEntry(field, input);
  }
}
