import { NtValidationError } from 'ngx-nametag';
import { MAX_TYPED_LENGTH, Reading, plainText } from 'ngx-nametag/internal';
import { Boxes, PARTS, Part, daysIn, gregorian, toIso } from './calendar';
import { DateWords, wordsOf } from './date-words';
import { OtherCalendar } from './other-calendar';
import { ISO_ORDER, Pattern, ordersFor, patternsOf } from './patterns';
import { withoutTime } from './time-of-day';

const MISSING = { day: 'dateDayMissing', month: 'dateMonthMissing', year: 'dateYearMissing' };
const GREGORIAN = { id: 'gregory', daysIn, toIso };

/** With its weekday, time and time zone in full, a date can be longer than anything that is typed. */
const MAX_DATE_LENGTH = 250;
/** Eight digits are cut only so as to give one of these days. Any other year is a sign of the wrong cut. */
const PLAUSIBLE = { first: '1800-01-01', last: '2199-12-31' };

const numbersIn = (text: string): string[] => text.match(/\d+/g) ?? [];

const inOrder = (order: readonly Part[], texts: readonly string[]): Boxes =>
  Object.fromEntries(order.map((part, i) => [part, texts[i]])) as Boxes;

/** Reads and writes the boxes of a date in one locale. */
export class DateNotation {
  readonly order: readonly Part[];
  readonly otherCalendar?: OtherCalendar;

  private readonly words = new Map<string, DateWords>();
  private knownPatterns?: Pattern[];

  constructor(readonly locale: string) {
    const types = gregorian(locale)
      .formatToParts(0)
      .map(({ type }) => type);
    this.order = [...PARTS].sort((a, b) => types.indexOf(a) - types.indexOf(b));
    this.otherCalendar = OtherCalendar.of(locale);
  }

  get patterns(): readonly Pattern[] {
    this.knownPatterns ??= patternsOf(this.locale);
    return this.knownPatterns;
  }

  /** Takes a date as YYYY-MM-DD. A year that would be taken for another calendar's is given its era. */
  write(date: string): Boxes {
    const [year, month, day] = date.split('-').map(Number);
    const era = this.otherCalendar?.hasYear(year) ? ` ${this.otherCalendar.gregorianEra}` : '';
    return { year: this.digits(year, 4) + era, month: this.digits(month, 1), day: this.digits(day, 1) };
  }

  digits(value: number, minimumIntegerDigits: number): string {
    return value.toLocaleString(this.locale, { useGrouping: false, minimumIntegerDigits });
  }

  /** Each error has the `part` that it is about. */
  read(typed: Boxes): Reading<string> {
    const boxes = this.spread(typed) ?? typed;
    const long = this.order.find((part) => boxes[part].length > MAX_TYPED_LENGTH);
    if (long) return refuse({ kind: 'dateTooLong', part: long, count: MAX_TYPED_LENGTH, immediate: true });
    const texts = inOrder(
      PARTS,
      PARTS.map((part) => plainText(boxes[part])),
    );
    if (PARTS.every((part) => !texts[part])) return { value: null };
    const crowded = this.order.find((part) => numbersIn(texts[part]).length > 2 || /^\d{8}$/.test(texts[part]));
    return crowded ? refuse({ kind: 'dateUnreadable', part: crowded }) : this.readParts(texts);
  }

  /** If a box holds a whole date, the boxes with a part of it in each. */
  spread(typed: Boxes): Boxes | undefined {
    return this.order.map((part) => this.split(typed[part])).find(Boolean);
  }

  /** The parts of a whole date, right or wrong. Undefined for other text, or if their order cannot be known. */
  split(typed: string): Boxes | undefined {
    if (typed.length > MAX_DATE_LENGTH) return undefined;
    // In Chinese, a numeral in brackets is the weekday.
    const plain = plainText(typed.replace(/[(（][一二三四五六][)）]/, ''));
    if (numbersIn(plain).length < 2 && !/^\d{8}$/.test(plain)) return undefined;
    const text = /\p{L}/u.test(plain) ? this.vocabulary().withoutWeekdayNumber(plain) : plain;
    const hasTimeWord = (near: string): boolean => /\p{L}/u.test(near) && this.vocabulary().hasTimeWord(near);
    for (const date of withoutTime(text, hasTimeWord)) {
      const boxes = this.splitDate(date);
      if (boxes) return boxes;
    }
    return undefined;
  }

  private readParts(texts: Boxes): Reading<string> {
    const other = this.otherCalendar;
    const { text: yearText, era } = other?.takeEra(texts.year) ?? { text: texts.year };
    const typedYear = this.numberIn(yearText, /^\d{4}$/, 9999);
    const isOther = !!typedYear && !!other?.hasYear(typedYear) && era !== 'gregorian';
    if (isOther && !other?.isReadable) return refuse({ kind: 'dateCalendar', part: 'year' });

    const calendar = other && isOther ? other : GREGORIAN;
    const year = era === 'own' && !isOther ? undefined : typedYear;
    // Until the year is typed, the month may be of either calendar.
    const calendars = !year && other?.isReadable ? [GREGORIAN, other] : [calendar];
    const month =
      this.numberIn(texts.month, /^\d\d?$/, 12) ??
      calendars.map(({ id }) => this.monthNamed(texts.month, id)).find(Boolean);
    const count = month && year ? calendar.daysIn(month, year) : daysIn(other?.isPreferred ? undefined : month);
    const day = this.numberIn(texts.day, /^\d\d?$/, count);
    if (day && month && year) return { value: calendar.toIso(year, month, day) };
    const wrong = { day: { kind: 'dateDay', count }, month: { kind: 'dateMonth' }, year: { kind: 'dateYear' } };
    const errors = this.order
      .filter((part) => !{ day, month, year }[part])
      .map((part): NtValidationError => ({ ...(texts[part] ? wrong[part] : { kind: MISSING[part] }), part }));
    return { value: null, errors };
  }

  /** An era is not left among the words, where the Thai ones would pass for months. It stays with the year. */
  private splitDate(date: string): Boxes | undefined {
    const other = this.otherCalendar;
    if (!other) return this.splitParts(date, GREGORIAN.id);
    const { text, era } = other.takeEra(date);
    const isOther = other.isReadable && era !== 'gregorian' && numbersIn(text).some((number) => other.hasYear(+number));
    if (era === 'own' && !isOther) return undefined;
    const boxes = this.splitParts(text, isOther ? other.id : GREGORIAN.id);
    const needsEra = boxes && era === 'gregorian' && other.hasYear(+boxes.year);
    return needsEra ? { ...boxes, year: `${boxes.year} ${other.gregorianEra}` } : boxes;
  }

  private splitParts(text: string, calendar: string): Boxes | undefined {
    if (/^\d{8}$/.test(text)) return this.splitDigits(text);
    const numbers = numbersIn(text);
    const words = wordsOf(text);
    const [yearFirst, yearLast] = [numbers[0], numbers.at(-1)].map((number = '') => number.length > 2);

    if (numbers.length === 2 && words.length) {
      const month = this.vocabulary(calendar).monthIn(words);
      const dayFirst = yearFirst === yearLast ? this.order[0] !== 'year' : yearLast;
      return month
        ? inOrder(['month', 'day', 'year'], [`${month}`, ...(dayFirst ? numbers : numbers.reverse())])
        : undefined;
    }
    if (numbers.length !== 3 || !this.areFillers(words, calendar)) return undefined;
    if (!yearFirst && !yearLast) return inOrder(this.order, numbers);
    const hasWeekday = words.length > 0 && this.vocabulary(calendar).hasWeekday(words);
    const patterns = this.patterns.filter((pattern) => hasWeekday || !pattern.hasWeekday);
    const orders = ordersFor(patterns, yearFirst, text.split(/\d+/)[1]);
    const readings = orders.map((order) => inOrder(order, numbers));
    return new Set(orders.map(String)).size === 1 ? readings[0] : this.onlyDate(readings);
  }

  private splitDigits(text: string): Boxes | undefined {
    const cut = (order: readonly Part[]): Boxes => {
      const pattern = order.map((part) => `(?<${part}>.{${part === 'year' ? 4 : 2}})`).join('');
      return { ...new RegExp(pattern).exec(text)?.groups } as Boxes;
    };
    const isPlausible = (boxes: Boxes): boolean => {
      const day = this.readParts(boxes).value ?? '';
      return day >= PLAUSIBLE.first && day <= PLAUSIBLE.last;
    };
    return this.onlyDate([cut(this.order), cut(ISO_ORDER)].filter(isPlausible));
  }

  /** The reading that is a real date, unless another is a different one. */
  private onlyDate(readings: Boxes[]): Boxes | undefined {
    const dates = new Map(readings.map((boxes) => [this.readParts(boxes).value, boxes]));
    dates.delete(null);
    return dates.size === 1 ? [...dates.values()][0] : undefined;
  }

  /** A box's one number, with what may go with it: "3rd", "3.", "2024年". */
  private numberIn(text: string, shape: RegExp, max: number): number | undefined {
    const digits = /^(?:\p{L}[\p{L}\p{M} .]*)?(\d+)(?:[ .,/-]|\p{L}|\p{M})*$/u.exec(text)?.[1] ?? '';
    return shape.test(digits) && +digits >= 1 && +digits <= max && this.areFillers(wordsOf(text)) ? +digits : undefined;
  }

  private monthNamed(text: string, calendar: string): number | undefined {
    return !text || /\d/.test(text) ? undefined : this.vocabulary(calendar).monthIn(wordsOf(text));
  }

  private areFillers(words: string[], calendar?: string): boolean {
    return !words.length || this.vocabulary(calendar).areFillers(words);
  }

  /** Made when a letter is first typed, which for most fields is never. */
  private vocabulary(calendar = GREGORIAN.id): DateWords {
    const words = this.words.get(calendar) ?? new DateWords(this.locale, calendar);
    this.words.set(calendar, words);
    return words;
  }
}

function refuse(error: NtValidationError): Reading<string> {
  return { value: null, errors: [error] };
}
