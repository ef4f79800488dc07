import { Directive } from '@angular/core';
import { addPart } from './add-part';
import { injectField } from './inject-field';

/** Names the field's control: with `for` on a `<label>`, and otherwise through `aria-labelledby`. */
@Directive({ selector: '[ntLabel]', host: { class: 'nt-label' } })
export class NtLabel {
  constructor() {
    addPart(injectField(), { role: 'label' });
  }
}
