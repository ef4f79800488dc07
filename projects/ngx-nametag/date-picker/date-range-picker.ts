import {
  ChangeDetectionStrategy,
  Component,
  WritableSignal,
  booleanAttribute,
  computed,
  input,
  model,
  viewChild,
  viewChildren,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import {
  ɵDateBox as DateBox,
  NtDateValueAs,
  ɵDays as Days,
  ɵasLimit as asLimit,
  ɵTypedDays as TypedDays,
  ɵboxAtFault as boxAtFault,
} from 'ngx-nametag/date';
import { isReplayed, keepFocus, leavesGroup, report } from 'ngx-nametag/helpers';
import { BoundControl, Field, Posted, TextEntry, isBlank, speakImmediateErrors } from 'ngx-nametag/internal';
import { CalendarPopup, Choice, tabsToButton } from './calendar-popup';
import { injectCalendarSettings } from './calendar-settings';
import { DateText } from './date-text';
import {
  ENDS,
  Ends,
  MISSING,
  fromInterval,
  mapEnds,
  readRange,
  splitRange,
  toInterval,
  withOneOfAKind,
} from './range-text';

/** The first and the last day of a range. Both are in it. */
export interface NtDateRange<T = string> {
  start: T;
  end: T;
}

/** A range of days, typed into two boxes or picked from one calendar. `T` is the app's type for a day. */
@Component({
  selector: 'nt-date-range-picker',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CalendarPopup, DateBox, NtErrors, NtHint, Posted, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  host: { role: 'group', '(focusout)': 'onFocusOut($event)' },
  templateUrl: './date-range-picker.html',
})
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- With a forms directive, a template has nothing to infer it from.
export class NtDateRangePicker<T = any>
  extends BoundControl<NtDateRange<T> | null>
  implements FormValueControl<NtDateRange<T> | null>
{
  /** Null while either box is empty or holds no date. */
  readonly value = model<NtDateRange<T> | null>(null);
  /** What a day is in the model. It defaults to what `provideNtDates` says, or else to `'string'`. */
  readonly valueAs = input<NtDateValueAs<T> | null>();
  /** The earliest valid day: YYYY-MM-DD, a `Date`, or a day as the model holds it. */
  readonly min = input<NtDateRange<T> | undefined, unknown>(undefined, { transform: asLimit });
  /** The latest valid day, in the same forms. */
  readonly max = input<NtDateRange<T> | undefined, unknown>(undefined, { transform: asLimit });
  /** The same as `min`, which Angular does not allow beside `[formField]`. */
  readonly minDate = input<unknown>();
  /** The same as `max`, for use beside `[formField]`. */
  readonly maxDate = input<unknown>();
  /** Is given a day as YYYY-MM-DD, and returns true to exclude it. It may read signals. */
  readonly disabledWith = input<((day: string) => boolean) | null>();
  /** A language tag, such as `de-CH`. It defaults to `LOCALE_ID`. */
  readonly locale = input<string | null>();
  /** Shows a button that empties both boxes. */
  readonly clearable = input(false, { transform: booleanAttribute });

  private readonly days = new Days<T>(this, (day, dateStyle): string => this.dateText().describe(day, dateStyle));
  protected readonly ends = ENDS;
  protected readonly labels = { start: 'dateRangeStart', end: 'dateRangeEnd' };
  protected readonly keepFocus = keepFocus;
  protected readonly popup = viewChild.required(CalendarPopup);
  protected readonly dateText = computed(() => new DateText(this.days.locale()));
  protected readonly settings = injectCalendarSettings(this.days, this.dateText);
  protected readonly texts = computed(() => this.parsed.typed() ?? mapEnds((end) => this.textOf(this.value()?.[end])));
  /** It goes by the texts, so that the calendar shows half a range too. */
  protected readonly selection = computed(() => mapEnds((end) => this.dateText().read(this.texts()[end]).value));
  protected readonly posted = mapEnds((end) => computed(() => this.days.dayOf(this.value()?.[end]) ?? ''));
  protected readonly canClear = computed(
    () => this.clearable() && !this.field.disabled() && !this.field.readonly() && ENDS.some((end) => this.texts()[end]),
  );

  private readonly boxes = viewChildren(DateBox);
  private readonly parsed = new TypedDays<NtDateRange<T>, Ends<string>>({
    value: this.value,
    keyOf: (range) => toInterval(this.daysOf(range)),
    valueFor: (interval, original) =>
      mapEnds((end) => this.days.valueFor(fromInterval(interval)[end], original?.[end])),
    notation: this.dateText,
    edit: (value) => this.edit(value),
  });

  constructor() {
    super();
    const { field } = this;
    field.join({ element: field.host as HTMLElement });
    field.listen({ submit: () => this.spread() });
    speakImmediateErrors();
  }

  protected get model(): WritableSignal<NtDateRange<T> | null> {
    return this.value;
  }

  /** Focuses the first box that an error is about, or else the first box. */
  override focus(options?: FocusOptions): void {
    boxAtFault(this.boxes(), [...this.fieldErrors.shown(), ...(this.parsed.unreadable() ?? [])])?.focus(options);
  }

  /** Drops any text that could not be read. Every kind of form reset calls it. */
  override reset(): void {
    this.parsed.clear();
    super.reset();
  }

  protected override ownLimits(): unknown {
    return this.days.limits();
  }

  protected override validate(range: NtDateRange<T> | null, required: boolean): readonly NtValidationError[] {
    const isRange = isBlank(range) || (typeof range === 'object' && ENDS.some((end) => end in (range as object)));
    if (!isRange) {
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        report(
          405,
          this.field.host,
          `The value must be { start, end }, or null, and is the ${typeof range} "${range}".`,
        );
      }
      return [{ kind: 'dateStored', unreadable: true }];
    }
    if (!range || ENDS.every((end) => isBlank(range[end])))
      return this.parsed.unreadable() ?? super.validate(null, required);
    const errors = ENDS.flatMap((part) =>
      isBlank(range[part]) ? MISSING[part] : this.days.errorsOf(range[part]).map((error) => ({ ...error, part })),
    );
    const { start, end } = this.daysOf(range);
    const order = start && end && end < start ? [{ kind: 'dateRangeOrder', part: 'end' }] : [];
    return [...withOneOfAKind(errors), ...order];
  }

  protected override explain(error: NtValidationError): NtValidationError {
    return this.days.explain(error);
  }

  protected onText(): void {
    // Autofill may have filled the other box before telling of this one.
    const [start, end] = this.boxes().map((box) => box.element.value);
    this.parsed.enter({ start, end }, readRange({ start, end }, this.dateText()));
  }

  /** A whole range replaces what the boxes hold, wherever the caret is. */
  protected onPaste(event: ClipboardEvent): void {
    const days = splitRange(event.clipboardData?.getData('text') ?? '', this.dateText());
    if (!days || isReplayed(event) || this.field.readonly()) return;
    event.preventDefault();
    this.onChosen(days);
  }

  protected onChosen(days: Choice): void {
    const value = toInterval(days);
    const texts = mapEnds((end) => this.dateText().write(days[end]));
    if (value !== toInterval(this.daysOf(this.value()))) this.parsed.enter(texts, { value });
    this.parsed.tidy();
  }

  protected clear(): void {
    this.boxes()[0].element.focus();
    this.parsed.enter({ start: '', end: '' }, { value: null });
  }

  protected onFocusOut(event: FocusEvent): void {
    this.field.emit('flush');
    const leaves = leavesGroup(event);
    // Neither holds when it is the window that lost focus, and typing may go on.
    if (leaves || event.relatedTarget) this.spread();
    // Someone who tabs to the button past an empty box is on the way to an answer.
    if (!leaves && !(tabsToButton(event) && ENDS.every((end) => this.texts()[end]))) return;
    this.leave();
    this.parsed.tidy();
  }

  /** If a whole range was typed into one box, gives each box its day. */
  private spread(): void {
    const typed = this.parsed.typed();
    const days = typed && ENDS.map((end) => splitRange(typed[end], this.dateText())).find(Boolean);
    if (days) this.onChosen(days);
  }

  private daysOf(range: NtDateRange<T> | null): Ends<string | null> {
    return mapEnds((end) => this.days.dayOf(range?.[end]));
  }

  /** A value that is no date is shown as it is, so that it can be put right or cleared. */
  private textOf(value: unknown): string {
    const day = this.days.anyDayOf(value);
    return day ? this.dateText().write(day) : `${value ?? ''}`;
  }
}
