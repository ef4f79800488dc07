import { Directive, ElementRef, OnInit, effect, inject, input, output } from '@angular/core';
import { Field, keepEarlyEntry, repeatDescription } from 'ngx-nametag/internal';
import { Scale } from './scale';

const MOVING_KEYS = /^(Arrow|Page|Home$|End$)/;

/** One native range input of a slider. */
@Directive({
  selector: 'input[ntThumb]',
  host: {
    type: 'range',
    class: 'nt-slider-input',
    // Until scripts run, each thumb posts its place. Then hidden inputs post the value, which may be none.
    '[attr.name]': '(field.isServer && field.control?.name?.()) || null',
    '[attr.disabled]': 'field.disabled() ? "" : null',
    '[attr.aria-readonly]': 'field.readonly() || null',
    '[attr.aria-required]': 'field.required() || null',
    '[attr.aria-invalid]': 'field.invalid() || null',
    '(input)': 'emitPlace()',
    '(change)': 'emitPlace()',
    // A thumb that is pressed where it stands, or against its end, fires neither. That still answers an empty slider.
    '(click)': 'emitPlace()',
    '(keyup)': 'onKeyup($event)',
  },
})
export class Thumb implements OnInit {
  /** Where it stands. */
  readonly ntThumb = input.required<number>();
  readonly scale = input.required<Scale>();
  /** Emits where a person has put it. */
  readonly moved = output<number>();

  protected readonly field = inject(Field);

  private readonly element: HTMLInputElement = inject(ElementRef).nativeElement;

  constructor() {
    if (!this.field.element) this.field.join({ element: this.element });
    // Orca skips a group's description on Tab, so each thumb of a range repeats it.
    repeatDescription(this.field, this.element);
    effect(() => this.draw());
  }

  ngOnInit(): void {
    keepEarlyEntry(this.field, this.element);
  }

  protected emitPlace(): void {
    this.moved.emit(Number(this.element.value));
  }

  protected onKeyup({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): void {
    if (MOVING_KEYS.test(key) && !altKey && !ctrlKey && !metaKey) this.emitPlace();
  }

  private draw(): void {
    const { field, element } = this;
    field.redraws();
    if (field.earlyEntries) return;
    // The value comes last, since the browser rounds it to the scale that the input has then.
    const attributes = { ...this.scale(), value: this.ntThumb() };
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
    element.value = `${this.ntThumb()}`;
  }
}
