import { Directive } from '@angular/core';
import { injectField } from './inject-field';
import { addPart } from './parts';

/** Guidance that is read out after the control's name. It stays while errors show. */
@Directive({ selector: 'nt-hint' })
export class NtHint {
  constructor() {
    addPart(injectField(), 'hint');
  }
}
