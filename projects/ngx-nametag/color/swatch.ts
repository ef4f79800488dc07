import { Directive, ElementRef, OnInit, effect, inject, input, output } from '@angular/core';
import { Field, keepEarlyEntry } from 'ngx-nametag/internal';

/** A picker reports only a change, so an empty one starts at a grey that nobody is likely to want. */
const UNCHOSEN = '#7f8081';

/** The native colour input beside the text box. */
@Directive({
  selector: 'input[ntSwatch]',
  host: {
    type: 'color',
    class: 'nt-color-swatch',
    '[attr.aria-label]': 'field.text("colorSwatch")',
    '[attr.data-empty]': 'ntSwatch() ? null : ""',
    // It has no read-only state of its own.
    '[attr.disabled]': 'field.disabled() || field.readonly() ? "" : null',
    '(input)': 'emitPicked()',
    '(change)': 'emitPicked()',
  },
})
export class Swatch implements OnInit {
  /** The colour to show, as `#rrggbb`. */
  readonly ntSwatch = input.required<string | null>();
  readonly picked = output<string>();

  protected readonly field = inject(Field);

  private readonly element: HTMLInputElement = inject(ElementRef).nativeElement;

  constructor() {
    effect(() => this.draw());
  }

  ngOnInit(): void {
    keepEarlyEntry(this.field, this.element);
  }

  protected emitPicked(): void {
    const { value } = this.element;
    if (value !== this.ntSwatch()) this.picked.emit(value);
  }

  private draw(): void {
    const { field, element } = this;
    const color = this.ntSwatch() ?? UNCHOSEN;
    field.redraws();
    if (field.earlyEntries) return;
    element.setAttribute('value', color);
    if (element.value !== color) element.value = color;
  }
}
