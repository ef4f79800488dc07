import { Directive, inject } from '@angular/core';
import { keepFocus } from 'ngx-nametag/helpers';
import { Field } from './core';

/** A button that empties the field's text box just as typing would. Render it only while there is text. */
@Directive({
  selector: 'button[ntClear]',
  host: {
    type: 'button',
    class: 'nt-clear',
    '[hidden]': 'field.disabled() || field.readonly()',
    '(mousedown)': 'keepFocus($event)',
    '(click)': 'clear()',
  },
})
export class ClearButton {
  protected readonly field = inject(Field);
  protected readonly keepFocus = keepFocus;

  protected clear(): void {
    const box = this.field.element as HTMLInputElement;
    box.focus();
    box.value = '';
    box.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
