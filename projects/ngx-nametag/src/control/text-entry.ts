import { DestroyRef, Directive, ElementRef, effect, inject, input, output } from '@angular/core';
import { Field } from '../field/field-registry';
import { keepEarlyEntry } from '../field/hydration';

/** Keeps a native text input or textarea and a control's text the same, without disturbing typing. */
@Directive({
  selector: '[ntText]',
  host: {
    '(input)': 'composing || flush()',
    '(change)': 'flush()',
    '(compositionstart)': 'composing = true',
    '(compositionend)': 'flush()',
  },
})
export class TextEntry {
  readonly ntText = input<string | null>();
  /** Emits what a person has entered, once any IME composition is over. */
  readonly ntTextChange = output<string>();

  protected composing = false;

  readonly #field = inject(Field);
  readonly #element: HTMLInputElement = inject(ElementRef).nativeElement;
  /** What the element held when it was last written or read. */
  #known = '';
  #redraws = 0;

  constructor() {
    const field = this.#field;
    const element = this.#element;
    // A control with one text input needs no `ntNative` on it.
    field.element ??= element;
    keepEarlyEntry(field, element);
    // Autofill and password managers do not always fire an event.
    inject(DestroyRef).onDestroy(field.listen({ flush: () => this.flush() }));
    this.#known = element.defaultValue;
    effect(() => {
      field.track();
      const text = `${this.ntText() ?? ''}`;
      if (this.composing || field.earlyEntries) return;
      // Text that has not been read yet is only written over for a reason.
      if (text === this.#known && field.redraws === this.#redraws) return;
      if (element.value !== text) element.value = text;
      this.#known = element.value;
      this.#redraws = field.redraws;
    });
  }

  protected flush(): void {
    const { value } = this.#element;
    this.composing = false;
    if (value !== this.#known) this.ntTextChange.emit((this.#known = value));
    this.#field.revise();
  }
}
