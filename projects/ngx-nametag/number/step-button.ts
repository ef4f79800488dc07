import { DestroyRef, Directive, ElementRef, inject, input, output } from '@angular/core';
import { isReplayed, keepFocus } from 'ngx-nametag/helpers';

const FIRST_REPEAT_MS = 500;
const NEXT_REPEAT_MS = 75;

/** A button that steps a number box, and repeats while it is held. The keyboard has the arrow keys instead. */
@Directive({
  selector: 'button[ntStepButton]',
  host: {
    type: 'button',
    class: 'nt-button',
    tabindex: '-1',
    '(pointerdown)': 'hold($event)',
    '(pointerup)': 'release()',
    '(pointerleave)': 'abandon()',
    '(pointercancel)': 'abandon()',
    '(mousedown)': 'keepFocus($event)',
    '(click)': 'click()',
  },
})
export class StepButton {
  /** The box that it steps. */
  readonly ntStepButton = input.required<HTMLElement>();
  readonly press = output<void>();

  protected readonly keepFocus = keepFocus;

  private readonly button: HTMLButtonElement = inject(ElementRef).nativeElement;
  private timer?: ReturnType<typeof setTimeout>;
  private repeated = false;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.release());
  }

  protected hold(event: PointerEvent): void {
    this.abandon();
    if (event.button || isReplayed(event) || this.button.matches(':disabled')) return;
    // After a touch, focus would bring up the phone's keyboard.
    if (event.pointerType === 'mouse') this.ntStepButton().focus();
    this.repeatAfter(FIRST_REPEAT_MS);
  }

  protected release(): void {
    clearTimeout(this.timer);
  }

  protected abandon(): void {
    this.release();
    this.repeated = false;
  }

  /** The first step waits for the click, which is all that a screen reader sends, and which a scroll never does. */
  protected click(): void {
    if (!this.repeated) this.press.emit();
    this.abandon();
  }

  private repeatAfter(delay: number): void {
    this.timer = setTimeout(() => {
      // A button that has been disabled hears no `pointerup`.
      if (this.button.matches(':disabled')) return;
      this.repeated = true;
      this.repeatAfter(NEXT_REPEAT_MS);
      this.press.emit();
    }, delay);
  }
}
