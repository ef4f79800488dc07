import { Directive, ElementRef, inject } from '@angular/core';
import { Field } from './core';

/** Marks the native input in a ready-made control's template: the one that takes the id and the ARIA. */
@Directive({ selector: '[ntNative]' })
export class Native {
  constructor() {
    inject(Field).join({ element: inject(ElementRef).nativeElement });
  }
}
