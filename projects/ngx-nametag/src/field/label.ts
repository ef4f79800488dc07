import { Directive, ElementRef, inject } from '@angular/core';
import { UNIQUE_ID } from '../id/unique-id';
import { Field } from './field-registry';
import { addPart, injectField } from './inject-field';

/** Names the field's control: with `for` on a `<label>`, and otherwise through `aria-labelledby`. */
@Directive({ selector: '[ntLabel]', host: { class: 'nt-label' } })
export class NtLabel {
  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    // A component that only declares UNIQUE_ID_PROVIDER is no field, but its label can still point at the id.
    const id = !inject(Field, { optional: true }) && inject(UNIQUE_ID, { optional: true });
    if (id && element.tagName === 'LABEL') element.setAttribute('for', id);
    else addPart(injectField('ntLabel'), 'label');
  }
}
