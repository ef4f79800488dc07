import { Directive, ElementRef, inject, input } from '@angular/core';
import { Field, repeatDescription } from 'ngx-nametag/internal';
import { Part } from './calendar';

/** One of a date's text boxes. */
@Directive({ selector: 'input[ntDateBox]' })
export class DateBox {
  readonly part = input.required<Part>({ alias: 'ntDateBox' });
  readonly element: HTMLInputElement = inject(ElementRef).nativeElement;

  constructor() {
    repeatDescription(inject(Field), this.element);
  }
}
