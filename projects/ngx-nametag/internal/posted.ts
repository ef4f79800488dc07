import { Directive, ElementRef, effect, inject, input } from '@angular/core';
import { setAttribute } from 'ngx-nametag/helpers';
import { Field } from './core';

/**
 * The hidden input through which a native form posts a value that is not the text on screen. Until
 * scripts run it has no name, and the text boxes post their own text.
 */
@Directive({ selector: 'input[ntPosted]' })
export class Posted {
  /** Gives what to post. It is a function because the form may be submitted before the next render. */
  readonly ntPosted = input.required<() => unknown>();
  /** Follows the control's name, after a hyphen, where a control posts more than one value. */
  readonly ntPostedPart = input<string>();

  private readonly field = inject(Field);
  private readonly element: HTMLInputElement = inject(ElementRef).nativeElement;

  constructor() {
    if (this.field.isServer) return;
    effect(() => this.write());
    this.field.listen({ edit: () => this.write() });
  }

  private write(): void {
    const { field, element } = this;
    const name = field.control?.name?.();
    const part = this.ntPostedPart();
    setAttribute(element, 'name', name && part ? `${name}-${part}` : name);
    element.value = `${this.ntPosted()()}`;
    element.disabled = field.disabled();
  }
}
