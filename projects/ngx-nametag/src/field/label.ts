import { Directive } from '@angular/core';
import { injectField } from './inject-field';
import { addPart } from './parts';

/** Names the field's control: with `for` on a `<label>`, and otherwise through `aria-labelledby`. */
@Directive({ selector: '[ntLabel]', host: { class: 'nt-label' } })
export class NtLabel {
  constructor() {
    addPart(injectField(), 'label');
  }
}
