import { ɵDateNotation as DateNotation } from 'ngx-nametag/date';
import { MAX_TYPED_LENGTH, Reading } from 'ngx-nametag/internal';

type Texts = Record<'day' | 'month' | 'year', string>;

/** A day whose day and month cannot be taken for each other, in any calendar that is written. */
const EXAMPLE = '2027-04-18';

/** Reads and writes a date as one text, in the locale's own calendar. */
export class DateText {
  /** The calendar that dates are written in, as `Intl` names it. */
  readonly calendar: string;

  private readonly notation: DateNotation;
  /** Whether the locale's numbers could be two days, as Kyrgyz 2024-03-11 could. A month's name leaves no doubt. */
  private readonly needsName: boolean;
  private readonly inWords: Intl.DateTimeFormat;

  constructor(readonly locale: string) {
    this.notation = new DateNotation(locale);
    const other = this.notation.otherCalendar;
    this.calendar = other?.isPreferred ? other.id : 'gregory';
    const numbers = this.join({ day: '03', month: '11', year: '2024' });
    this.needsName = this.notation.read({ day: numbers, month: '', year: '' }).value !== '2024-11-03';
    this.inWords = this.format({ dateStyle: 'full' });
  }

  /** Each error is about the whole text. */
  read(text: string): Reading<string> {
    const boxes = this.notation.split(text);
    const { value, errors } = this.notation.read(boxes ?? { day: text, month: '', year: '' });
    if (!errors) return { value };
    const isExplained = boxes || text.length > MAX_TYPED_LENGTH;
    if (isExplained) return { value: null, errors: [{ ...errors[0], part: undefined }] };
    return { value: null, errors: [{ kind: 'datePickerUnreadable', example: this.example() }] };
  }

  /** Takes a day as YYYY-MM-DD. */
  write(day: string): string {
    const { notation } = this;
    const other = notation.otherCalendar;
    const ownParts = other?.isPreferred ? other.partsOf(day) : undefined;
    // Far from today, a year of the locale's calendar would read back as a Gregorian one.
    const isOwn = !!ownParts && !!other?.hasYear(ownParts[0]);
    const [year, month, dayOfMonth] = isOwn ? ownParts : day.split('-').map(Number);
    const name = { month: 'long', calendar: isOwn ? this.calendar : 'gregory' } as const;
    return this.join({
      day: notation.digits(dayOfMonth, 2),
      month: this.needsName ? this.format(name).format(new Date(day)) : notation.digits(month, 2),
      year: isOwn ? notation.digits(year, 4) : notation.write(day).year,
    });
  }

  /** The text that is expected, such as DD/MM/YYYY. */
  pattern(): string {
    return this.needsName ? this.example() : this.join({ day: 'DD', month: 'MM', year: 'YYYY' });
  }

  private example(): string {
    return this.write(EXAMPLE);
  }

  /** A day in words, for a message. */
  describe(day: string, dateStyle: 'long' | 'full'): string {
    return this.format({ dateStyle }).format(new Date(day));
  }

  /** A day in words, with its weekday. */
  name(day: string): string {
    return this.inWords.format(new Date(day));
  }

  /** Formats in UTC, so that `new Date('YYYY-MM-DD')` is that day on any machine. */
  format(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    return new Intl.DateTimeFormat(this.locale, { calendar: this.calendar, timeZone: 'UTC', ...options });
  }

  private join(texts: Texts): string {
    const [{ order, literals }] = this.notation.patterns;
    return literals[0] + order.map((part, i) => texts[part] + literals[i + 1]).join('');
  }
}
