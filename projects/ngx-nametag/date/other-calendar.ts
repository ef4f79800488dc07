import { plainText } from 'ngx-nametag/internal';
import { DAY_MS, formatIn, gregorian, utcDay } from './calendar';

/** A calendar that people use beside the Gregorian. Its years are told by their size. */
interface Usage {
  readonly id: string;
  readonly years: readonly [first: number, last: number];
  /** Matches the language and region, as in th-TH. */
  readonly locales: RegExp;
  /** Whether places differ over its days, so that a date in it can only be refused. */
  readonly varies?: true;
}

const USAGES: readonly Usage[] = [
  { id: 'buddhist', years: [2200, 3542], locales: /^th-|-TH$/ },
  { id: 'persian', years: [1000, 1599], locales: /^fa-|-(IR|AF)$/ },
  { id: 'islamic-umalqura', years: [1300, 1599], locales: /-SA$/ },
  { id: 'islamic', years: [1300, 1499], locales: /^(ar|ur|ms|id|sd|dv)-/, varies: true },
  { id: 'hebrew', years: [5600, 5999], locales: /^(he|yi)-/, varies: true },
  { id: 'buddhist', years: [2400, 2699], locales: /^(lo|km|my|si)-/, varies: true },
  // `Intl` has no Bikram Sambat. Its earlier years cannot be told from Gregorian years to come.
  { id: 'bikram-sambat', years: [2050, 2150], locales: /^ne-|-NP$/, varies: true },
];

/** In days from 1970, wide enough for all the years above. */
const SEARCHED = { first: -140_000, last: 380_000 };

/** The calendar, other than the Gregorian, in which a locale's people may type a date. */
export class OtherCalendar {
  readonly id: string;
  readonly isReadable: boolean;
  /** Whether the locale itself writes dates in it. */
  readonly isPreferred: boolean;
  /** What marks a year as Gregorian, such as "ค.ศ.". */
  readonly gregorianEra: string;

  private readonly years: Usage['years'];
  private readonly numbers: Intl.DateTimeFormat;
  private readonly eras: { own: RegExp; gregorian: RegExp };

  private constructor(usage: Usage, locale: string, preferred: string) {
    this.id = usage.id;
    this.years = usage.years;
    this.isReadable = !usage.varies;
    this.isPreferred = this.isReadable && usage.id === preferred;
    this.numbers = formatIn(this.isReadable ? usage.id : 'gregory', 'en');
    this.gregorianEra = eraOf(gregorian(locale, { era: 'short' }));
    const ownEras = this.isReadable
      ? [locale, 'en'].map((tag) => eraOf(formatIn(usage.id, tag, { era: 'short' })))
      : [];
    this.eras = { own: anyOf(ownEras), gregorian: anyOf([this.gregorianEra, 'AD', 'CE']) };
  }

  static of(locale: string): OtherCalendar | undefined {
    const preferred = new Intl.DateTimeFormat(locale).resolvedOptions().calendar;
    const { language, region } = new Intl.Locale(locale).maximize();
    const usage =
      USAGES.find(({ id }) => id === preferred) ??
      USAGES.find(({ id, varies }) => varies && preferred.startsWith(id)) ??
      USAGES.find(({ locales }) => locales.test(`${language}-${region}`));
    return usage && new OtherCalendar(usage, locale, preferred);
  }

  hasYear(year: number): boolean {
    return year >= this.years[0] && year <= this.years[1];
  }

  /** Text without the name of an era, and whose era that was. */
  takeEra(text: string): { text: string; era?: 'own' | 'gregorian' } {
    const era = (['own', 'gregorian'] as const).find((name) => this.eras[name].test(text));
    return { text: era ? text.replace(this.eras[era], ' ').trim() : text, era };
  }

  /** The year, month and day in this calendar of a day given as YYYY-MM-DD. */
  partsOf(day: string): number[] {
    const parts = this.numbers.formatToParts(new Date(day));
    return ['year', 'month', 'day'].map((wanted) => Number(parts.find(({ type }) => type === wanted)?.value));
  }

  daysIn(month: number, year: number): number {
    return this.firstOf(year, month + 1) - this.firstOf(year, month);
  }

  toIso(year: number, month: number, day: number): string {
    return utcDay((this.firstOf(year, month) + day - 1) * DAY_MS);
  }

  /** `Intl` converts only from the Gregorian calendar, so this searches. A library would weigh on every date field. */
  private firstOf(year: number, month: number): number {
    let { first, last } = SEARCHED;
    while (first < last) {
      const middle = Math.floor((first + last) / 2);
      const [foundYear, foundMonth] = this.partsOf(utcDay(middle * DAY_MS));
      if (foundYear * 12 + foundMonth < year * 12 + month) first = middle + 1;
      else last = middle;
    }
    return first;
  }
}

function eraOf(format: Intl.DateTimeFormat): string {
  return plainText(format.formatToParts(0).find(({ type }) => type === 'era')?.value ?? '');
}

/** Matches any of some abbreviations as a whole word, with or without its points. */
function anyOf(names: readonly string[]): RegExp {
  const spelt = names.filter(Boolean).map((name) => name.match(/[\p{L}\p{M}]+/gu)?.join('[. ]*'));
  return new RegExp(`(?<![\\p{L}\\p{M}])(?:${spelt.join('|') || '(?!)'})(?![\\p{L}\\p{M}])\\.?`, 'iu');
}
