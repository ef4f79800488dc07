import { Directive, ElementRef, effect, inject, input } from '@angular/core';
import { ɵField as Field, ɵdescriptionIds as descriptionIds, ɵmergeIds as mergeIds } from 'ngx-nametag';
import { Part } from './calendar';

/** One of a date's text boxes. */
@Directive({ selector: 'input[ntDateBox]' })
export class DateBox {
  readonly part = input.required<Part>({ alias: 'ntDateBox' });
  readonly element: HTMLInputElement = inject(ElementRef).nativeElement;

  constructor() {
    const field = inject(Field);
    // What the server listed is ours too.
    let listed = this.element.getAttribute('aria-describedby') ?? '';
    // Orca skips a group's description on Tab, so each box repeats it.
    effect(() => {
      const ids = (field.control?.ariaDescribedby ?? '') + descriptionIds(field);
      listed = mergeIds(this.element, 'aria-describedby', listed, ids);
    });
  }
}
