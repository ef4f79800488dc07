import {
  NtValidationError,
  ɵMAX_TYPED_LENGTH as MAX_TYPED_LENGTH,
  ɵReading as Reading,
  ɵplainText as plainText,
} from 'ngx-nametag';
import { Boxes, PARTS, Part, daysIn, gregorian, toIso } from './calendar';
import { DateWords, wordsOf } from './date-words';

const MISSING = { day: 'dateDayMissing', month: 'dateMonthMissing', year: 'dateYearMissing' };
const ISO_ORDER: readonly Part[] = ['year', 'month', 'day'];
const TIME = /(?:T|,? )\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m|Z|[-+]\d\d:?\d\d)?$/i;

const numbersIn = (text: string): string[] => text.match(/\d+/g) ?? [];

const inOrder = (order: readonly Part[], texts: readonly string[]): Boxes =>
  Object.fromEntries(order.map((part, i) => [part, texts[i]])) as Boxes;

/** Reads and writes the boxes of a date in one locale. */
export class DateNotation {
  readonly order: readonly Part[];

  private words?: DateWords;

  constructor(private readonly locale: string) {
    const types = gregorian(locale)
      .formatToParts(0)
      .map(({ type }) => type);
    this.order = [...PARTS].sort((a, b) => types.indexOf(a) - types.indexOf(b));
  }

  /** Takes a date as YYYY-MM-DD. */
  write(date: string): Boxes {
    const digits = (part: string, i: number): string =>
      (+part).toLocaleString(this.locale, { useGrouping: false, minimumIntegerDigits: i ? 1 : 4 });
    return inOrder(ISO_ORDER, date.split('-').map(digits));
  }

  /** A date in words, for a message. */
  describe(date: Date): string {
    return gregorian(this.locale, { dateStyle: 'long' }).format(date);
  }

  /** Each error has the `part` that it is about. */
  read(typed: Boxes): Reading<string> {
    const long = this.order.find((part) => typed[part].length > MAX_TYPED_LENGTH);
    if (long)
      return { value: null, errors: [{ kind: 'dateTooLong', part: long, count: MAX_TYPED_LENGTH, immediate: true }] };
    const boxes = this.spread(typed) ?? typed;
    const texts = inOrder(
      PARTS,
      PARTS.map((part) => plainText(boxes[part])),
    );
    if (PARTS.every((part) => !texts[part])) return { value: null };
    const crowded = this.order.find((part) => numbersIn(texts[part]).length > 2);
    if (crowded) return { value: null, errors: [{ kind: 'dateUnreadable', part: crowded }] };

    const year = this.numberIn(texts.year, /^\d{4}$/, 9999);
    const month = this.numberIn(texts.month, /^\d\d?$/, 12) ?? this.monthNamed(boxes.month);
    const count = daysIn(month, year);
    const day = this.numberIn(texts.day, /^\d\d?$/, count);
    if (day && month && year) return { value: toIso(year, month, day) };
    const wrong = { day: { kind: 'dateDay', count }, month: { kind: 'dateMonth' }, year: { kind: 'dateYear' } };
    const errors = this.order
      .filter((part) => !{ day, month, year }[part])
      .map((part): NtValidationError => ({ ...(texts[part] ? wrong[part] : { kind: MISSING[part] }), part }));
    return { value: null, errors };
  }

  /** If a box holds a whole date, the boxes with a part of it in each. */
  spread(typed: Boxes): Boxes | undefined {
    return this.order.map((part) => this.split(typed[part])).find(Boolean);
  }

  /** The parts of a whole date, right or wrong. Undefined for other text, or if their order cannot be known. */
  split(typed: string): Boxes | undefined {
    if (typed.length > MAX_TYPED_LENGTH) return undefined;
    const text = plainText(typed).replace(TIME, '');
    if (/^\d{8}$/.test(text)) return this.splitDigits(text);
    const numbers = numbersIn(text);
    const words = wordsOf(text);
    const [yearFirst, yearLast] = [numbers[0], numbers.at(-1)].map((number = '') => number.length > 2);

    if (numbers.length === 2 && words.length) {
      const month = this.vocabulary().monthIn(words);
      const dayFirst = yearFirst === yearLast ? this.order[0] !== 'year' : yearLast;
      return month
        ? inOrder(['month', 'day', 'year'], [`${month}`, ...(dayFirst ? numbers : numbers.reverse())])
        : undefined;
    }
    if (numbers.length !== 3 || !this.areFillers(words)) return undefined;
    // Kyrgyz and Uyghur write year, day, month, which looks just like YYYY-MM-DD.
    if (yearFirst && this.order.join() === 'year,day,month') {
      return this.onlyDate([inOrder(this.order, numbers), inOrder(ISO_ORDER, numbers)]);
    }
    if (yearFirst) return inOrder(ISO_ORDER, numbers);
    if (!yearLast || this.order[0] !== 'year') return inOrder(this.order, numbers);
    // The locale puts the year first, and so has nothing to say about this order.
    return this.onlyDate([inOrder(PARTS, numbers), inOrder(['month', 'day', 'year'], numbers)]);
  }

  private splitDigits(text: string): Boxes | undefined {
    const cut = (order: readonly Part[]): Boxes => {
      const pattern = order.map((part) => `(?<${part}>.{${part === 'year' ? 4 : 2}})`).join('');
      return { ...new RegExp(pattern).exec(text)?.groups } as Boxes;
    };
    return this.onlyDate([cut(this.order), cut(ISO_ORDER)]);
  }

  /** The reading that is a real date, unless another is a different one. */
  private onlyDate(readings: Boxes[]): Boxes | undefined {
    const dates = new Map(readings.map((boxes) => [this.read(boxes).value, boxes]));
    dates.delete(null);
    return dates.size === 1 ? [...dates.values()][0] : undefined;
  }

  /** A box's one number, with what may go with it: "3rd", "3.", "2024年". */
  private numberIn(text: string, shape: RegExp, max: number): number | undefined {
    const digits = /^(?:\p{L}[\p{L}\p{M} .]*)?(\d+)(?:[ .,/-]|\p{L}|\p{M})*$/u.exec(text)?.[1] ?? '';
    return shape.test(digits) && +digits >= 1 && +digits <= max && this.areFillers(wordsOf(text)) ? +digits : undefined;
  }

  private monthNamed(typed: string): number | undefined {
    const text = plainText(typed);
    return !text || /\d/.test(text) ? undefined : this.vocabulary().monthIn(wordsOf(text));
  }

  private areFillers(words: string[]): boolean {
    return !words.length || this.vocabulary().areFillers(words);
  }

  /** Made when a letter is first typed, which for most fields is never. */
  private vocabulary(): DateWords {
    return (this.words ??= new DateWords(this.locale));
  }
}
