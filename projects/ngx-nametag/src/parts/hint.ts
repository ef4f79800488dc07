import { Directive } from '@angular/core';
import { addPart } from './add-part';
import { injectField } from './inject-field';

/** Guidance that is read out after the control's name. It stays while errors show. */
@Directive({ selector: 'nt-hint' })
export class NtHint {
  constructor() {
    addPart(injectField(), { role: 'hint' });
  }
}
