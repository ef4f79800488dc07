import { booleanAttribute, Directive, ElementRef, inject, input, output } from '@angular/core';
import { NgControl } from '@angular/forms';

const optionalBoolean = (value: unknown): boolean => (value === undefined ? value : booleanAttribute(value)) as boolean;

/** What an app's controls of several inputs share: the inputs that the library's own controls have. */
@Directive({
  host: {
    // These are meant for the group inside.
    '[attr.aria-label]': 'null',
    '[attr.aria-describedby]': 'null',
    '(focusout)': 'leave($event)',
    '(document:reset)': 'followReset($event)',
  },
})
export abstract class OwnGroup {
  readonly label = input('');
  readonly hint = input('');
  readonly errorMessage = input('');
  readonly inputId = input<string>();
  readonly ariaLabel = input<string>(undefined, { alias: 'aria-label' });
  readonly ariaDescribedby = input<string>(undefined, { alias: 'aria-describedby' });

  // Angular's forms directives bind these by name.
  readonly name = input('');
  readonly required = input<boolean, unknown>(undefined as never, { transform: optionalBoolean });
  readonly disabled = input(false, { transform: booleanAttribute });
  readonly readonly = input(false, { transform: booleanAttribute });
  readonly touch = output<void>();

  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private readonly isBound = !!inject(NgControl, { self: true, optional: true });

  focus(options?: FocusOptions): void {
    const chosen = this.host.querySelector<HTMLElement>('input:checked');
    (chosen ?? this.host.querySelector('input'))?.focus(options);
  }

  protected abstract clear(): void;

  protected leave({ relatedTarget }: FocusEvent): void {
    if (!this.host.contains(relatedTarget as Node | null)) this.touch.emit();
  }

  /** A model resets its control. With `[(value)]` alone, that is left to us. */
  protected followReset({ target }: Event): void {
    if (!this.isBound && target === this.host.closest('form')) this.clear();
  }
}
