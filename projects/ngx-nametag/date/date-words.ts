import { plainText } from 'ngx-nametag/internal';
import { formatIn } from './calendar';

const STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full' },
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  { weekday: 'short', day: 'numeric', month: 'numeric', year: 'numeric' },
  { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' },
  { day: 'numeric', month: 'long', year: 'numeric' },
  { day: 'numeric', month: 'short', year: 'numeric' },
  { day: 'numeric', month: 'numeric', year: 'numeric' },
  { month: 'long', year: 'numeric' },
  { month: 'long' },
  { month: 'short' },
];

const TIME_STYLES: Intl.DateTimeFormatOptions[] = [
  { timeStyle: 'full' },
  { hour: 'numeric', hour12: true },
  { hour: 'numeric', hour12: false },
  { hour: 'numeric', hour12: true, dayPeriod: 'long' },
];

/** The endings of ordinal numbers, which `Intl` does not give, and "on the 3rd of". */
const ORDINALS = 'st nd rd th er º on the of';

/** More that people put beside a date, by language: words for "day", "year" and "on", and ordinal endings. */
const EVERYDAY_WORDS: Record<string, string | undefined> = {
  bg: 'г год година на',
  bs: 'g god godine dana',
  ca: 'el dia',
  cs: 'dne r roku',
  da: 'd den',
  de: 'am den der dem vom',
  el: 'η ης στις',
  es: 'el día del ro',
  et: 'a aasta aastal',
  fi: 'v vuonna p pnä',
  fr: 'le ème e',
  hr: 'g god godine dana',
  hu: 'án én jén a e je év hó nap',
  id: 'tanggal tgl tahun',
  it: 'il lì del',
  ja: '西暦',
  lv: 'g gada',
  mk: 'г год година на',
  nb: 'den',
  nl: 'op e de ste',
  no: 'den',
  pl: 'r rok roku dn dnia',
  pt: 'em dia',
  ro: 'la din anul',
  ru: 'г год года го е ое от',
  sk: 'dňa r roku',
  sl: 'dne l leta',
  sr: 'г год године g god godine',
  sv: 'd den a e',
  th: 'วันที่',
  tr: 'günü tarihinde',
  uk: 'р рік року го від',
  vi: 'ngày tháng năm',
  zh: '年 月 日 号 號 星期天',
};

/** Names of months that `Intl` does not give. A German spreadsheet writes March as "Mrz". */
const EVERYDAY_MONTHS: Record<string, Names | undefined> = {
  de: [
    ['janner', 1],
    ['feber', 2],
    ['mrz', 3],
    ['maerz', 3],
  ],
  es: [['setiembre', 9]],
};

/** Languages in which 3 XI 2024 is a date. */
const ROMAN_LANGUAGES = /^(bg|cs|hr|hu|lt|pl|ro|ru|sk|sr|uk)$/;
const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');

/** Stands in for the month in a formatted date. It is a letter, so that it stays part of its word. */
const MONTH = 'ǂ';

/**
 * The words of a text, without case or accents. Only marks that people leave out are dropped:
 * in Thai, a mark is all that tells March from January.
 */
export function wordsOf(text: string): string[] {
  const folded = text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|[\u05b0-\u05c7]|[\u064b-\u065f]/g, '')
    .replace(/[ıłđς]/g, (letter) => 'ildσ'['ıłđς'.indexOf(letter)]);
  return folded.match(/[\p{L}\p{M}]+/gu) ?? [];
}

type Names = [name: string, month: number][];

/** The words that a calendar's dates are written with, in one locale and in English. */
export class DateWords {
  /** Weekdays, "de", "年" and the like, which say nothing that the numbers do not. */
  private readonly fillers: Set<string>;
  private readonly weekdays: string[];
  private readonly numberedWeekdays: string[];
  private readonly own: Names;
  private readonly all: Names;
  private timeWords?: Set<string>;

  constructor(
    private readonly locale: string,
    private readonly calendar = 'gregory',
  ) {
    const { language } = new Intl.Locale(locale);
    const roman: Names = ROMAN_LANGUAGES.test(language) ? ROMAN_MONTHS.map((name, i) => [name, i + 1]) : [];
    this.fillers = new Set(wordsOf(`${ORDINALS} ${EVERYDAY_WORDS[language] ?? ''}`));
    const weekdays = [locale, 'en'].flatMap(weekdayNames);
    this.weekdays = weekdays.flatMap(wordsOf);
    this.numberedWeekdays = weekdays.filter((name) => /\d/.test(name));
    this.own = [...this.learn(locale), ...roman, ...(EVERYDAY_MONTHS[language] ?? [])];
    this.all = [...this.own, ...this.learn('en')];
  }

  areFillers(words: readonly string[]): boolean {
    return words.every((word) => this.fillers.has(word) || this.hasWeekday([word]));
  }

  /** People cut a weekday's name anywhere: Th, Thur, Thurs. */
  hasWeekday(words: readonly string[]): boolean {
    return words.some((word) =>
      this.weekdays.some((name) => (word.length > 1 ? name.startsWith(word) : name === word)),
    );
  }

  /** In Vietnamese, Thursday is "Thứ 5". That number is no part of the date. */
  withoutWeekdayNumber(text: string): string {
    const numbered = /\p{L}[\p{L}\p{M}]* ?\d(?!\d)/gu;
    const isWeekday = (found: string): boolean => this.numberedWeekdays.includes(found.toLowerCase());
    return text.replace(numbered, (found) => (isWeekday(found) ? found.slice(0, -1) : found));
  }

  /** Whether text has a word that goes with an hour, such as "PM" or "Uhr". */
  hasTimeWord(text: string): boolean {
    const known = this.timeWords ?? new Set(['h', ...[this.locale, 'en'].flatMap(timeWords)]);
    this.timeWords = known;
    const words = wordsOf(text);
    // "p.m." comes apart in two.
    return words.some((word, i) => known.has(word) || known.has(word + words[i + 1]));
  }

  /** The month that words name, among any fillers. Undefined if they could name two. */
  monthIn(words: readonly string[]): number | undefined {
    // The longest name counts: in Mongolian, the name of November ends in that of January.
    for (let length = words.length; length > 0; length--) {
      const months = new Set<number>();
      for (let start = 0; start + length <= words.length; start++) {
        const rest = [...words];
        const name = rest.splice(start, length).join('');
        if (this.areFillers(rest)) for (const month of this.monthsNamed(name)) months.add(month);
      }
      if (months.size) return months.size === 1 ? [...months][0] : undefined;
    }
    return undefined;
  }

  /** The locale's own name wins. Otherwise the first three letters or more of any name will do. */
  private monthsNamed(typed: string): number[] {
    const exact = this.own.filter(([name]) => name === typed);
    const found = exact.length || typed.length < 3 ? exact : this.all.filter(([name]) => name.startsWith(typed));
    return found.map(([, month]) => month);
  }

  /** Names are taken from whole dates too, since many languages inflect them there or join a word to them. */
  private learn(locale: string): Names {
    const names: Names = [];
    const numeric = formatIn(this.calendar, 'en', { month: 'numeric' });
    // These days fall on all seven weekdays, and in all twelve months of each calendar that is read.
    const days = Array.from({ length: 13 }, (_, i) => Date.UTC(2024, 0, 1 + i * 29));
    for (const style of STYLES) {
      const format = formatIn(this.calendar, locale, { ...style, numberingSystem: 'latn' });
      for (const day of days) {
        const month = parseInt(numeric.format(day));
        const parts = format.formatToParts(day);
        const name = plainText(parts.find(({ type }) => type === 'month')?.value ?? '');
        const isNamed = !/\d/.test(name);
        const text = parts.map(({ type, value }) => (isNamed && type === 'month' ? MONTH : value)).join('');
        const bare = wordsOf(name).join('');
        for (const word of wordsOf(plainText(text))) {
          if (word.includes(MONTH)) names.push([bare, month], [word.replace(MONTH, bare), month]);
          else this.fillers.add(word);
        }
      }
    }
    return names;
  }
}

function weekdayNames(locale: string): string[] {
  const days = Array.from({ length: 7 }, (_, i) => Date.UTC(2024, 0, 1 + i));
  const names = (['long', 'short'] as const).flatMap((weekday) =>
    days.map(formatIn('gregory', locale, { weekday }).format),
  );
  return names.map((name) => plainText(name).toLowerCase());
}

function timeWords(locale: string): string[] {
  const times = [0, 3, 7, 10, 12, 14, 17, 19, 22].map((hour) => Date.UTC(2024, 0, 1, hour));
  return TIME_STYLES.flatMap((style) => {
    const format = formatIn('gregory', locale, { ...style, numberingSystem: 'latn' });
    return times
      .flatMap((time) => format.formatToParts(time))
      .flatMap(({ type, value }) => {
        const words = type === 'timeZoneName' ? [] : wordsOf(plainText(value));
        return /\./.test(value) ? [words.join('')] : words;
      });
  });
}
