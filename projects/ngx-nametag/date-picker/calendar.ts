import { ChangeDetectionStrategy, Component, WritableSignal, computed, input, model, viewChild } from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { NtDateValueAs, ɵDays as Days, ɵasLimit as asLimit } from 'ngx-nametag/date';
import { leavesGroup } from 'ngx-nametag/helpers';
import { BoundControl, Field, Posted, describingIds, isBlank } from 'ngx-nametag/internal';
import { injectCalendarSettings } from './calendar-settings';
import { CalendarView, FocusAttributes } from './calendar-view';
import { DateText } from './date-text';

/** A day, picked from a calendar that stands in the page. `T` is the app's type for a day. */
@Component({
  selector: 'nt-calendar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CalendarView, NtErrors, NtHint, Posted],
  providers: [UNIQUE_ID_PROVIDER, Field],
  host: { role: 'group', '(focusout)': 'onFocusOut($event)' },
  templateUrl: './calendar.html',
})
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- With a forms directive, a template has nothing to infer it from.
export class NtCalendar<T = any> extends BoundControl<T | null> implements FormValueControl<T | null> {
  /** Null until a day is picked. */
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

  private readonly days = new Days<T>(this, (day, dateStyle): string => this.dateText().describe(day, dateStyle));
  private readonly dateText = computed(() => new DateText(this.days.locale()));
  private readonly view = viewChild.required(CalendarView);

  protected readonly settings = injectCalendarSettings(this.days, this.dateText);
  protected readonly selection = computed(() => ({ start: this.days.dayOf(this.value()) }));
  protected readonly posted = computed(() => this.selection().start ?? '');
  // Orca skips a group's description on Tab, so the day that takes focus repeats it.
  protected readonly focusAttributes = computed((): FocusAttributes => ({
    describedBy: describingIds(this.field).join(' '),
    required: this.field.required(),
    invalid: this.field.invalid(),
  }));

  constructor() {
    super();
    this.field.join({ element: this.field.host as HTMLElement });
  }

  protected get model(): WritableSignal<T | null> {
    return this.value;
  }

  /** Focuses the chosen day, or else the one that the keys would move from. */
  override focus(options?: FocusOptions): void {
    this.view().focus(options);
  }

  protected override ownLimits(): unknown {
    return this.days.limits();
  }

  protected override validate(value: unknown, required: boolean): readonly NtValidationError[] {
    return isBlank(value) ? super.validate(null, required) : this.days.errorsOf(value);
  }

  protected override explain(error: NtValidationError): NtValidationError {
    return this.days.explain(error);
  }

  protected onPicked(day: string): void {
    if (day !== this.selection().start) this.edit(this.days.valueFor(day, this.value()));
    this.view().say(`${this.dateText().name(day)}, ${this.field.text('calendarSelected')}`);
  }

  protected onFocusOut(event: FocusEvent): void {
    if (leavesGroup(event)) this.leave();
  }
}
