import { AfterViewChecked, Directive, effect, inject } from '@angular/core';
import { UNIQUE_ID_PROVIDER } from '../id/unique-id';
import { findId, setAttribute } from './dom';
import { Field } from './field-registry';
import { afterCheck } from './page';

/**
 * Makes its element a field: the `ntControl`, labels, hints and errors declared inside it are wired
 * to each other. An app's own shell or control takes it in `hostDirectives`.
 */
@Directive({
  selector: 'nt-field, [ntField]',
  providers: [UNIQUE_ID_PROVIDER, Field],
})
export class NtField implements AfterViewChecked {
  private readonly field = inject(Field);

  constructor() {
    const { field } = this;
    effect(field.wire);
    // Not a host class, which <ng-container ntField> would have nowhere to put.
    if ('tagName' in field.host) field.host.classList.add('nt-field');
    field.listen({ onRender: () => field.element ?? pointLabelsWithoutControl(field) });
  }

  ngAfterViewChecked(): void {
    afterCheck(this.field);
  }
}

/** The control may be gone, dehydrated, or an element to which the app gave the UNIQUE_ID itself. */
function pointLabelsWithoutControl({ parts, host, id }: Field): void {
  for (const { role, element } of parts) {
    if (role !== 'label' || element.tagName !== 'LABEL') continue;
    const target = element.getAttribute('for') ?? id;
    setAttribute(element, 'for', !!findId(target, host) && target);
  }
}
