import {
  ChangeDetectionStrategy,
  Component,
  WritableSignal,
  computed,
  input,
  model,
  viewChildren,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { isReplayed, keepFocus, leavesGroup } from 'ngx-nametag/helpers';
import {
  BoundControl,
  Field,
  MAX_TYPED_LENGTH,
  Posted,
  TextEntry,
  injectAnnouncer,
  isBlank,
} from 'ngx-nametag/internal';
import { NtDateValueAs } from './adapter';
import { Boxes, Part, gregorian } from './calendar';
import { DateBox, boxAtFault } from './date-box';
import { Days, asLimit } from './days';
import { DATE_ENGLISH } from './messages';
import { DateNotation } from './notation';
import { TypedDays } from './typed-days';

const EMPTY: Boxes = { day: '', month: '', year: '' };
const LABELS = { day: 'dateDayLabel', month: 'dateMonthLabel', year: 'dateYearLabel' };

/** A day of the Gregorian calendar, typed into three boxes in the order of its locale. `T` is the app's type for a day. */
@Component({
  selector: 'nt-date-input',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DateBox, NtErrors, NtHint, Posted, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  host: { role: 'group', '(focusout)': 'onFocusOut($event)' },
  templateUrl: './date-input.html',
})
export class NtDateInput<T = string> extends BoundControl<T | null> implements FormValueControl<T | null> {
  /** A day as `valueAs` has it, or null while the boxes are empty or hold no date. */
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
  /** `bday` has the browser fill in a date of birth. */
  readonly autocomplete = input<string | null>();

  private readonly days = new Days<T>(this, (day, dateStyle): string =>
    gregorian(this.days.locale(), { dateStyle }).format(new Date(day)),
  );
  protected readonly keepFocus = keepFocus;
  protected readonly notation = computed(() => new DateNotation(this.days.locale()));
  protected readonly texts = computed((): Boxes => {
    const value = this.value();
    const notation = this.notation();
    const day = this.days.anyDayOf(value);
    // A value that is no date is shown as it is, so that it can be put right or cleared.
    return this.parsed.typed() ?? (day ? notation.write(day) : { ...EMPTY, [notation.order[0]]: `${value ?? ''}` });
  });
  protected readonly posted = computed(() => this.days.dayOf(this.value()) ?? '');
  protected readonly boxes = computed(() =>
    this.notation().order.map((part) => ({
      part,
      id: `${this.controlId()}-${part}`,
      label: this.field.text(LABELS[part]),
      autocomplete: this.autocomplete()?.replace(/\bbday$/, `bday-${part}`),
    })),
  );

  private readonly inputs = viewChildren(DateBox);
  private readonly parsed = new TypedDays<T, Boxes>({
    value: this.value,
    keyOf: (value) => this.days.dayOf(value),
    valueFor: (day, original) => this.days.valueFor(day, original),
    notation: this.notation,
    edit: (value) => this.edit(value),
  });
  private readonly announce = injectAnnouncer();

  constructor() {
    super();
    const { field } = this;
    field.join({ element: field.host as HTMLElement });
    field.messages = DATE_ENGLISH;
    field.listen({ submit: () => this.spread() });
  }

  protected get model(): WritableSignal<T | null> {
    return this.value;
  }

  /** Focuses the first box that an error is about, or else the first box. */
  override focus(options?: FocusOptions): void {
    boxAtFault(this.inputs(), [...this.fieldErrors.shown(), ...(this.parsed.unreadable() ?? [])])?.focus(options);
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

  protected onText(part: Part, text: string): void {
    const grew = text.length - this.texts()[part].length;
    // Autofill may have filled the other boxes before telling of this one.
    const texts = Object.fromEntries(this.inputs().map((box) => [box.part(), box.element.value])) as Boxes;
    this.parsed.enter(texts, this.notation().read(texts));
    // Typed key by key, 2024-11-1 may be on its way to 2024-11-15, so it stays in its box until that is left.
    if (grew > 1) this.spread();
    if (text.length > MAX_TYPED_LENGTH) this.announce(this.field.text('dateTooLong', { count: MAX_TYPED_LENGTH }));
  }

  /** A whole date replaces what the boxes hold, wherever the caret is. */
  protected onPaste(event: ClipboardEvent): void {
    const boxes = this.notation().split(event.clipboardData?.getData('text') ?? '');
    if (!boxes || isReplayed(event) || this.field.readonly()) return;
    event.preventDefault();
    this.fill(boxes);
  }

  protected onFocusOut(event: FocusEvent): void {
    this.field.emit('flush');
    const leaves = leavesGroup(event);
    // Neither holds when it is the window that lost focus, and typing may go on.
    if (leaves || event.relatedTarget) this.spread();
    if (leaves) this.leave();
  }

  private spread(): void {
    const typed = this.parsed.typed();
    const boxes = typed && this.notation().spread(typed);
    if (boxes) this.fill(boxes);
  }

  private fill(boxes: Boxes): void {
    this.parsed.enter(boxes, this.notation().read(boxes));
    this.parsed.tidy();
  }
}
