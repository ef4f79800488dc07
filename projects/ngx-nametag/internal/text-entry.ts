import { DestroyRef, Directive, ElementRef, OnInit, effect, inject, input, output } from '@angular/core';
import { isReplayed } from 'ngx-nametag/helpers';
import { Field, keepEarlyEntry } from './core';

/** Keeps a native text input or textarea and a control's text the same, without disturbing typing. */
@Directive({
  selector: '[ntText]',
  host: {
    '(input)': 'onInput($event)',
    '(change)': 'flush()',
    '(compositionstart)': 'startComposing()',
    '(compositionend)': 'flush()',
  },
})
export class TextEntry implements OnInit {
  readonly ntText = input<string | null>();
  /** Emits what a person has entered, once any IME composition is over. */
  readonly ntTextChange = output<string>();

  private readonly field = inject(Field);
  private readonly element: HTMLInputElement = inject(ElementRef).nativeElement;
  private isComposing = false;
  /** What the element held when it was last written or read. */
  private known: string | undefined = this.element.defaultValue;
  private knownRedraws = 0;

  constructor() {
    const { field, element } = this;
    // A control with one text input needs no `ntNative` on it.
    if (!field.element) field.join({ element });
    // Autofill and password managers do not always fire an event.
    inject(DestroyRef).onDestroy(field.listen({ flush: () => this.flush() }));
    effect(() => this.write());
  }

  ngOnInit(): void {
    // The control has done this for the field's own element, before it first drew to it.
    if (this.element !== this.field.element) keepEarlyEntry(this.field, this.element);
  }

  /** Writes text ahead of the next render, for a control that must not let the next key join the old text. */
  show(text: string): void {
    const { field, element } = this;
    if (this.isComposing || field.earlyEntries) return;
    if (element.value !== text) element.value = text;
    this.known = element.value;
  }

  protected startComposing(): void {
    this.isComposing = true;
  }

  protected onInput(event: Event): void {
    if (this.isComposing) return;
    // Typing the same text over a selection is an edit too, as it is in a native input.
    if (!isReplayed(event)) this.known = undefined;
    this.flush();
  }

  protected flush(): void {
    const { value } = this.element;
    const isNew = value !== this.known;
    if (!isNew && !this.isComposing) return;
    this.isComposing = false;
    this.known = value;
    if (isNew) this.ntTextChange.emit(value);
    // The control may have refused the text, or been given another during the composition.
    this.field.redraw();
  }

  private write(): void {
    const { field } = this;
    const text = `${this.ntText() ?? ''}`;
    const redraws = field.redraws();
    if (this.isComposing || field.earlyEntries) return;
    // Text that has not been read yet is only written over for a reason.
    if (text === this.known && redraws === this.knownRedraws) return;
    this.show(text);
    this.knownRedraws = redraws;
  }
}
