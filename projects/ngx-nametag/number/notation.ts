import { MAX_TYPED_LENGTH, Reading, plainText } from 'ngx-nametag/internal';
import { affixTest } from './affixes';
import { exactNumber, lastPlace } from './decimal';
import { isCurrency, plainAmount } from './money';
import { Separators, numeralOf, separatorsOf } from './separators';

const NUMBER = /^(\D*?)([.,٫]?\d(?:[\d.,٫٬ '’‘ʼ`´]*\d)?[.,٫]?)(?:e([-+]?\d{1,4}))?(\D*)$/i;
const SIGN = /^[-+]|[-+]$/g;
/** What stands between the cells of a spreadsheet, or the columns of a report. */
const CELL_BREAK = /[\t-\r\u0085\u2028\u2029]|(?<=\p{Nd})\s{2,}(?=\p{Nd})/u;

/** A dash in a cell of its own would be taken for a minus, so it counts as a number. */
const holdsSeveral = (typed: string): boolean =>
  typed.split(CELL_BREAK).filter((cell) => /[-\d]/.test(plainText(cell))).length > 1;

const refuse = (kind: string, details?: object): Reading<number> => ({ value: null, errors: [{ kind, ...details }] });

/** Reads and writes numbers in one locale and format. It throws if `Intl` refuses either. */
export class NumberNotation {
  /** A percentage is written as 100 times its value. */
  readonly shift: 0 | 2;
  /** The most decimal places that an answer may have, as it is written. */
  readonly decimals?: number;

  private readonly separators: Separators;
  private readonly isAffix: (text: string) => boolean;
  private readonly currency?: string;
  /** The format as it was asked for, and then ever plainer ones. */
  private readonly formats: Intl.NumberFormatOptions[];
  private readonly formatters: Intl.NumberFormat[];

  constructor(
    private readonly locale: string,
    format: Intl.NumberFormatOptions = {},
  ) {
    const asked = new Intl.NumberFormat(locale, format);
    const { style, currency, unit, numberingSystem, minimumFractionDigits } = asked.resolvedOptions();
    const { currencyDisplay, currencySign, unitDisplay, useGrouping } = format;
    const meaning = { style, currency, unit };
    const maximumFractionDigits = Math.max(20, minimumFractionDigits ?? 0);
    const allDigits = { numberingSystem, useGrouping, minimumFractionDigits, maximumFractionDigits };
    this.currency = currency;
    this.shift = style === 'percent' ? 2 : 0;
    this.decimals =
      format.maximumFractionDigits ??
      (currency && !format.notation ? asked.resolvedOptions().maximumFractionDigits : undefined);
    this.separators = separatorsOf(locale, { ...meaning, currencyDisplay });
    this.isAffix = affixTest(locale, meaning);
    this.formatters = [asked];
    this.formats = [
      format,
      { ...meaning, ...allDigits, currencyDisplay, currencySign, unitDisplay },
      { ...meaning, ...allDigits, currencyDisplay: 'code' },
      { style: this.shift ? style : 'decimal', ...allDigits },
    ];
  }

  read(typed: string): Reading<number> {
    if (typed.length > MAX_TYPED_LENGTH) return refuse('numberTooLong', { count: MAX_TYPED_LENGTH, immediate: true });
    if (holdsSeveral(typed)) return refuse('numberSeveral');
    // A Japanese input method types a long vowel mark for the minus key.
    const plain = plainText(typed).replace(/^[ーｰ]/, '-');
    if (!plain) return { value: null };
    const { text, bracketed } = this.currency ? plainAmount(plain) : { text: plain, bracketed: false };
    const match = NUMBER.exec(text);
    if (!match) return refuse('numberUnreadable');

    const [, before, digits, exponent = 0, after] = match;
    // The point in "Rs.50" may end the currency's name or start a fraction.
    if (/^\./.test(digits) && /\p{L}$/u.test(before)) {
      const named = this.isAffix(`${before}.`.replace(SIGN, ''));
      return named ? this.read(plain.replace(`${before}.`, () => `${before}. `)) : refuse('numberSeparators');
    }
    const sides = [before.trim(), after.trim()];
    const signs = [...(bracketed ? ['-'] : []), ...sides.flatMap((side) => side.match(SIGN) ?? [])];
    // "12,-" is a round price, and "12+" is no one number. Neither ends in a sign.
    const falseSign = /\+/.test(after) || (/\D$/.test(digits) && after.includes('-'));
    if (signs.length > 1 || falseSign) return refuse('numberUnreadable');
    const stranger = sides.map((side) => side.replace(SIGN, '').trim()).find((side) => !this.isAffix(side));
    if (stranger) return this.refuseAffix(stranger);

    const numeral = numeralOf(digits, this.separators);
    if (!numeral) return refuse('numberSeparators');
    const value = exactNumber(`${signs[0] === '-' ? '-' : ''}${numeral}e${+exponent - this.shift}`);
    return value === undefined ? refuse('numberPrecision') : { value };
  }

  /** Writes a finite number in the first format that reads back as that number, so nothing is rounded away. */
  write(value: number): string {
    for (const [i, format] of this.formats.entries()) {
      this.formatters[i] ??= new Intl.NumberFormat(this.locale, format);
      const text = this.formatters[i].format(value || 0);
      if (this.read(text).value === value) return text;
    }
    const [mantissa, exponent] = value.toExponential().split('e');
    return `${mantissa.replace('.', this.separators.decimal)}E${+exponent + this.shift}${this.shift ? '%' : ''}`;
  }

  hasTooManyDecimals(value: number): boolean {
    return this.decimals !== undefined && lastPlace(value) + this.shift < -this.decimals;
  }

  /** A number to show in messages, with the separators that this notation expects. */
  example(): string {
    const [fraction, whole] = this.shift ? [0.125, 0.12] : [1234.5, 1234];
    return this.write(this.decimals === 0 ? whole : fraction);
  }

  private refuseAffix(entered: string): Reading<number> {
    const { currency, locale } = this;
    return currency && isCurrency(entered, locale)
      ? refuse('numberCurrency', { currency, entered })
      : refuse('numberUnreadable');
  }
}
