import { Directive, ElementRef, inject, input } from '@angular/core';
import type { NtValidationError } from 'ngx-nametag';
import { Field, repeatDescription } from 'ngx-nametag/internal';

/** An error whose `part` is none of these is about all the boxes. */
const PART_NAMES: unknown[] = ['day', 'month', 'year', 'start', 'end'];

/** One of the text boxes of a date, or of a range. */
@Directive({
  selector: 'input[ntDateBox]',
  host: {
    // Until scripts run, each box posts its own text. Then hidden inputs post the days.
    '[attr.name]': 'serverName()',
    '[attr.aria-required]': 'field.required() || null',
    '[attr.aria-invalid]': 'isAtFault() || null',
    '[attr.disabled]': 'field.disabled() ? "" : null',
    '[attr.readonly]': 'field.readonly() ? "" : null',
  },
})
export class DateBox {
  readonly part = input.required<string>({ alias: 'ntDateBox' });
  readonly element: HTMLInputElement = inject(ElementRef).nativeElement;

  protected readonly field = inject(Field);

  constructor() {
    repeatDescription(this.field, this.element);
  }

  protected serverName(): string | null {
    const name = this.field.isServer && this.field.control?.name?.();
    return name ? `${name}-${this.part()}` : null;
  }

  protected isAtFault(): boolean {
    const parts = (this.field.value?.errors.shown() ?? []).map((error) => error['part']);
    return parts.length
      ? parts.some((part) => part === this.part() || !PART_NAMES.includes(part))
      : this.field.invalid();
  }
}

/** The input of the first box that an error is about, or else of the first box. */
export function boxAtFault(boxes: readonly DateBox[], errors: readonly NtValidationError[]): HTMLElement | undefined {
  const atFault = boxes.find((box) => errors.some((error) => error['part'] === box.part()));
  return (atFault ?? boxes.at(0))?.element;
}
