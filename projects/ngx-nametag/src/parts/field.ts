import { AfterViewChecked, Directive, inject } from '@angular/core';
import { findId, isElement, setAttribute } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { UNIQUE_ID_PROVIDER } from '../id/unique-id';
import { Wiring } from '../wiring/wiring';

/**
 * Makes its element a field: the `ntControl`, labels, hints and errors declared inside it are wired
 * to each other. An app's own shell, control or wrapper takes it in `hostDirectives`.
 */
@Directive({
  selector: 'nt-field, [ntField]',
  providers: [UNIQUE_ID_PROVIDER, Field],
})
export class NtField implements AfterViewChecked {
  private readonly field = inject(Field);
  private readonly wiring = new Wiring(this.field, () => this.pointLabelsWithoutControl());

  constructor() {
    const { host } = this.field;
    // Not a host class, which <ng-container ntField> would have nowhere to put.
    if (isElement(host)) host.classList.add('nt-field');
  }

  ngAfterViewChecked(): void {
    this.wiring.afterCheck();
    this.pointLabelsWithoutControl();
  }

  /** The control may be gone, dehydrated, or an element to which the app gave the UNIQUE_ID itself. */
  private pointLabelsWithoutControl(): void {
    const { field } = this;
    if (field.acting.element) return;
    for (const { role, element } of field.parts()) {
      if (role !== 'label' || element.tagName !== 'LABEL') continue;
      const target = element.getAttribute('for') ?? field.id;
      setAttribute(element, 'for', !!findId(target, field.host) && target);
    }
  }
}
