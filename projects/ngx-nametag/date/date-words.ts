import { ɵplainText as plainText } from 'ngx-nametag';
import { gregorian } from './calendar';

const STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full' },
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  { month: 'long', year: 'numeric' },
  { month: 'long' },
  { month: 'short' },
];

/** The endings of ordinal numbers, which `Intl` does not give, and "the 3rd of". */
const ORDINALS = ['st', 'nd', 'rd', 'th', 'er', 'º', 'the', 'of'];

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

/** The words that dates are written with, in one locale and in English. */
export class DateWords {
  /** Weekdays, "de", "年" and the like, which say nothing that the numbers do not. */
  private readonly fillers = new Set(ORDINALS);
  private readonly own: Names;
  private readonly all: Names;

  constructor(locale: string) {
    this.own = this.learn(locale);
    this.all = [...this.own, ...this.learn('en')];
  }

  areFillers(words: readonly string[]): boolean {
    return words.every((word) => this.fillers.has(word));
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
    for (const style of STYLES) {
      const format = gregorian(locale, { ...style, numberingSystem: 'latn' });
      // The first days of this year's months fall on all seven weekdays.
      for (let month = 1; month <= 12; month++) {
        const parts = format.formatToParts(Date.UTC(2024, month - 1));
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
