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
import {
  BoundControl,
  Field,
  MAX_TYPED_LENGTH,
  ParsedText,
  Posted,
  TextEntry,
  injectAnnouncer,
  injectLocale,
  isReplayed,
  leavesGroup,
  report,
  reportToSignalForms,
} from 'ngx-nametag/internal';
import { Boxes, PARTS, Part, isIsoDate } from './calendar';
import { DateBox } from './date-box';
import { DATE_ENGLISH } from './messages';
import { DateNotation } from './notation';

const EMPTY: Boxes = { day: '', month: '', year: '' };
const LABELS = { day: 'dateDayLabel', month: 'dateMonthLabel', year: 'dateYearLabel' };

const optionalText = (value: unknown): string | undefined => (value == null ? undefined : `${value}`);
const partOf = (error: NtValidationError): Part | undefined => PARTS.find((part) => part === error['part']);

/** A day of the Gregorian calendar, typed into three boxes in the order of its locale. */
@Component({
  selector: 'nt-date-input',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DateBox, NtErrors, NtHint, Posted, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  host: { role: 'group', '(focusout)': 'onFocusOut($event)' },
  templateUrl: './date-input.html',
})
export class NtDateInput extends BoundControl<string | null> implements FormValueControl<string | null> {
  /** YYYY-MM-DD, or null while the boxes are empty or hold no date. */
  readonly value = model<string | null>(null);
  /** The earliest valid date, as YYYY-MM-DD. */
  readonly min = input<string | undefined, unknown>(undefined, { transform: optionalText });
  /** The latest valid date, as YYYY-MM-DD. */
  readonly max = input<string | undefined, unknown>(undefined, { transform: optionalText });
  /** `bday` has the browser fill in a date of birth. */
  readonly autocomplete = input<string | null>();
  /** A language tag, such as `de-CH`. It defaults to `LOCALE_ID`. */
  readonly locale = input<string | null>();

  private readonly usedLocale = injectLocale(this.locale);
  protected readonly notation = computed(() => new DateNotation(this.usedLocale()));
  protected readonly texts = computed((): Boxes => {
    const value = this.value();
    const notation = this.notation();
    // A value that is no date is shown as it is, so that it can be put right or cleared.
    return (
      this.parsed.typed() ??
      (isIsoDate(value) ? notation.write(value) : { ...EMPTY, [notation.order[0]]: `${value ?? ''}` })
    );
  });
  protected readonly posted = computed(() => (isIsoDate(this.value()) ? this.value() : ''));
  protected readonly boxes = computed(() =>
    this.notation().order.map((part) => ({
      part,
      id: `${this.controlId()}-${part}`,
      label: this.field.text(LABELS[part]),
      autocomplete: this.autocomplete()?.replace(/\bbday$/, `bday-${part}`),
    })),
  );

  private readonly inputs = viewChildren(DateBox);
  private readonly parsed = new ParsedText<string, Boxes>({
    value: this.value,
    notation: this.notation,
    edit: (value) => this.edit(value),
  });
  private readonly announce = injectAnnouncer();

  constructor() {
    super();
    const { field } = this;
    field.join({ element: field.host as HTMLElement });
    field.messages = DATE_ENGLISH;
    reportToSignalForms();
    field.listen({ submit: () => this.spread() });
  }

  protected get model(): WritableSignal<string | null> {
    return this.value;
  }

  /** Focuses the first box that an error is about, or else the first box. */
  override focus(options?: FocusOptions): void {
    const parts = [...this.fieldErrors.shown(), ...(this.parsed.unreadable() ?? [])].map(partOf);
    const inputs = this.inputs();
    (inputs.find((box) => parts.includes(box.part())) ?? inputs[0])?.element.focus(options);
  }

  /** Drops any text that could not be read. Every kind of form reset calls it. */
  override reset(): void {
    this.parsed.clear();
    super.reset();
  }

  protected override validate(value: unknown, required: boolean): readonly NtValidationError[] {
    const [min, max] = [this.limit('min'), this.limit('max')];
    if (value == null || value === '') return this.parsed.unreadable() ?? super.validate(null, required);
    if (!isIsoDate(value)) {
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        report(
          405,
          this.field.host,
          `The value must be a real day as YYYY-MM-DD, or null, and is the ${typeof value} "${value}".`,
        );
      }
      return [{ kind: 'dateStored', unreadable: true }];
    }
    if (min && value < min) return [{ kind: 'minDate', minDate: new Date(min) }];
    if (max && value > max) return [{ kind: 'maxDate', maxDate: new Date(max) }];
    return super.validate(value, required);
  }

  protected override explain(error: NtValidationError): NtValidationError {
    const limit = error.kind === 'minDate' || error.kind === 'maxDate' ? error[error.kind] : undefined;
    const isDay = limit instanceof Date && +limit % 864e5 === 0;
    return isDay ? { ...error, limitText: this.notation().describe(limit) } : error;
  }

  /** An error with no `part` is about the whole date. */
  protected isAtFault(part: Part): boolean {
    const errors = this.fieldErrors.shown();
    return errors.length ? errors.some((error) => (partOf(error) ?? part) === part) : this.field.invalid();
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

  /** The press would take focus out of the date for a moment, and so show its errors. */
  protected onLabelPress(event: MouseEvent): void {
    if (!isReplayed(event)) event.preventDefault();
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

  private limit(name: 'min' | 'max'): string | undefined {
    const day = this[name]();
    if (isIsoDate(day)) return day;
    if (day && (typeof ngDevMode === 'undefined' || ngDevMode)) {
      report(406, this.field.host, `${name} is ignored: it must be a real day as YYYY-MM-DD, and is "${day}".`);
    }
    return undefined;
  }
}
