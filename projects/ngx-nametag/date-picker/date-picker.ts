import {
  ChangeDetectionStrategy,
  Component,
  WritableSignal,
  booleanAttribute,
  computed,
  input,
  model,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { NtDateValueAs, ɵDays as Days, ɵasLimit as asLimit, ɵTypedDays as TypedDays } from 'ngx-nametag/date';
import { leavesGroup } from 'ngx-nametag/helpers';
import {
  BoundControl,
  ClearButton,
  Field,
  Posted,
  TextEntry,
  isBlank,
  speakImmediateErrors,
} from 'ngx-nametag/internal';
import { CalendarPopup, tabsToButton } from './calendar-popup';
import { injectCalendarSettings } from './calendar-settings';
import { DateText } from './date-text';

/** A day, typed into one box as its locale writes it, or picked from a calendar. `T` is the app's type for a day. */
@Component({
  selector: 'nt-date-picker',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CalendarPopup, ClearButton, NtErrors, NtHint, Posted, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  host: { '(focusout)': 'onFocusOut($event)' },
  templateUrl: './date-picker.html',
})
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- With a forms directive, a template has nothing to infer it from.
export class NtDatePicker<T = any> extends BoundControl<T | null> implements FormValueControl<T | null> {
  /** Null while the box is empty or holds no date. */
  readonly value = model<T | null>(null);
  /** What a day is in the model. It defaults to what `provideNtDates` says, or else to `'string'`. */
  readonly valueAs = input<NtDateValueAs<T> | null>();
  /** The earliest valid day: YYYY-MM-DD, a `Date`, or a day as the model holds it. */
  readonly min = input<NonNullable<T> | undefined, unknown>(undefined, { transform: asLimit });
  /** The latest valid day, in the same forms. */
  readonly max = input<NonNullable<T> | undefined, unknown>(undefined, { transform: asLimit });
  /** The same as `min`, which Angular does not allow beside `[formField]`. */
  readonly minDate = input<unknown>();
  /** The same as `max`, for use beside `[formField]`. */
  readonly maxDate = input<unknown>();
  /** Is given a day as YYYY-MM-DD, and returns true to exclude it. It may read signals. */
  readonly disabledWith = input<((day: string) => boolean) | null>();
  /** A language tag, such as `de-CH`. It defaults to `LOCALE_ID`. */
  readonly locale = input<string | null>();
  readonly autocomplete = input<string | null>('off');
  readonly placeholder = input<string | null>();
  /** Shows a button that empties the box. */
  readonly clearable = input(false, { transform: booleanAttribute });

  private readonly days = new Days<T>(this, (day, dateStyle): string => this.dateText().describe(day, dateStyle));
  protected readonly dateText = computed(() => new DateText(this.days.locale()));
  protected readonly settings = injectCalendarSettings(this.days, this.dateText);
  protected readonly selection = computed(() => ({ start: this.days.dayOf(this.value()) }));
  protected readonly posted = computed(() => this.selection().start ?? '');
  protected readonly text = computed(() => {
    const value = this.value();
    const day = this.days.anyDayOf(value);
    // A value that is no date is shown as it is, so that it can be put right or cleared.
    return this.parsed.typed() ?? (day ? this.dateText().write(day) : `${value ?? ''}`);
  });

  private readonly parsed = new TypedDays<T, string>({
    value: this.value,
    keyOf: (value) => this.days.dayOf(value),
    valueFor: (day, original) => this.days.valueFor(day, original),
    notation: this.dateText,
    edit: (value) => this.edit(value),
  });

  constructor() {
    super();
    speakImmediateErrors();
  }

  protected get model(): WritableSignal<T | null> {
    return this.value;
  }

  /** Drops any text that could not be read. Every kind of form reset calls it. */
  override reset(): void {
    this.parsed.clear();
    super.reset();
  }

  protected override ownLimits(): unknown {
    return this.days.limits();
  }

  protected override validate(value: unknown, required: boolean): readonly NtValidationError[] {
    if (!isBlank(value)) return this.days.errorsOf(value);
    return this.parsed.unreadable() ?? super.validate(null, required);
  }

  protected override explain(error: NtValidationError): NtValidationError {
    return this.days.explain(error);
  }

  protected onText(text: string): void {
    this.parsed.enter(text, this.dateText().read(text));
  }

  protected onChosen(day: string): void {
    if (day !== this.selection().start) this.parsed.enter(this.dateText().write(day), { value: day });
    this.parsed.tidy();
  }

  protected onFocusOut(event: FocusEvent): void {
    this.field.emit('flush');
    // Someone who tabs to the button from an empty box is on the way to an answer.
    if (!leavesGroup(event) && !(tabsToButton(event) && this.text())) return;
    this.leave();
    this.parsed.tidy();
  }
}
