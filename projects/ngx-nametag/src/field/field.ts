import { Directive, effect, inject } from '@angular/core';
import { UNIQUE_ID_PROVIDER } from '../id/unique-id';
import { Field } from './field-registry';
import { Wiring } from './wiring';

/**
 * Makes its element a field: the `ntControl`, labels, hints and errors declared inside it are wired
 * to each other. An app's own shell or control takes it in `hostDirectives`.
 */
@Directive({
  selector: 'nt-field, [ntField]',
  providers: [UNIQUE_ID_PROVIDER, Field],
})
export class NtField {
  constructor() {
    const field = inject(Field);
    const wiring = new Wiring(field);
    effect(() => wiring.write());
    // Not a host class, which <ng-container ntField> would have nowhere to put.
    if ('tagName' in field.host) field.host.classList.add('nt-field');
  }
}
