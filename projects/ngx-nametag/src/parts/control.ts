import {
  AfterContentChecked,
  AfterViewChecked,
  DestroyRef,
  Directive,
  ElementRef,
  booleanAttribute,
  inject,
  input,
} from '@angular/core';
import { ElementControl } from './element-control';
import { injectField } from './inject-field';

/**
 * Marks a field's one control: a native input, textarea or select, any focusable element, a group of
 * inputs, or a component that has its input inside.
 */
@Directive({
  selector: '[ntControl]',
  host: { class: 'nt-control', '(input)': 'control?.edit()', '(blur)': 'control?.leave()' },
})
export class NtControl implements AfterContentChecked, AfterViewChecked {
  /** Replaces the generated id. The label follows. */
  readonly id = input<string | null>();
  /** Overrides what is detected from the validators. */
  readonly required = input<boolean | undefined, unknown>(undefined, {
    transform: (value) => (value === undefined ? value : booleanAttribute(value)),
  });
  /** Ids of further descriptions, read before the field's own. */
  readonly ariaDescribedby = input<string | null>(undefined, { alias: 'aria-describedby' });

  /** Missing outside any field. */
  protected readonly control?: ElementControl;

  constructor() {
    const field = injectField();
    if (field) this.control = new ElementControl(field, inject(ElementRef).nativeElement, this);
    inject(DestroyRef).onDestroy(() => this.control?.leaveField());
  }

  ngAfterContentChecked(): void {
    this.control?.check();
  }

  ngAfterViewChecked(): void {
    this.control?.checkInside();
  }
}
