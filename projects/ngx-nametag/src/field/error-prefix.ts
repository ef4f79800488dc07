import { Directive, inject } from '@angular/core';
import { Field } from './field-registry';

/** The hidden "Error:". Orca says nothing of `aria-invalid` on a radio, select or switch, so the text has to. */
@Directive({
  selector: '[ntErrorPrefix]',
  host: { '[textContent]': 'field && field.text("errorPrefix") + " "' },
})
export class ErrorPrefix {
  protected readonly field = inject(Field, { optional: true });
}
