import { foldLetters, spellings } from './fold';

/** How well an option matches, best first. */
export const RANKS = ['whole', 'keyword', 'start', 'wordStart', 'inside'] as const;
export type Rank = (typeof RANKS)[number];

/** The most letters that are made into a pattern. Engines refuse one that is some thousands long. */
const MAX_LETTERS = 500;

/** An option as it is searched. */
export interface Searchable {
  readonly text: string;
  /** The spellings of its text. */
  readonly name: string;
  /** Those, and the spellings of its keywords, each on a line. */
  readonly all: string;
}

/** The two ways in which one typed word is found in folded text. */
export interface Word {
  /** From the start of a word. It may run on into the next, so that `usa` finds "U.S.A." */
  readonly atStart: RegExp;
  readonly inside: RegExp;
}

export function toSearchable(text: string, keywords: readonly string[] = []): Searchable {
  const name = spellings(text);
  return { text, name, all: keywords.length ? [name, ...keywords.map(spellings)].join('\n') : name };
}

/** Typed text, ready to be compared with many options. */
export class Query {
  readonly text: string;
  /** Whether there is nothing to search for. */
  readonly isBlank: boolean;
  /** Empty for text that is all punctuation, or very long, which is searched for as it stands. */
  readonly words: readonly Word[];
  /** All the words in their order, from the start of a line. */
  readonly start: RegExp;

  private readonly whole: RegExp;

  constructor(typed: string) {
    const spelled = spellings(typed).split('\n');
    const lines = spelled.map((line) => (spelled[0].length > MAX_LETTERS ? [] : line.split(' ').filter(Boolean)));
    const phrase = anyOf(lines.map((words) => acrossWords(words.join(''))));
    this.text = typed.trim();
    this.isBlank = !foldLetters(typed).trim();
    this.words = lines[0].map((word, index) => toWord(lines.map((words) => words[index] ?? word)));
    this.start = new RegExp(`^ *(${phrase})`, 'm');
    this.whole = new RegExp(`^ *${phrase} *$`, 'm');
  }

  /** How well an option matches, or null if it does not. */
  rank({ text, name, all }: Searchable): Rank | null {
    if (!this.words.length) return rankLiterally(text.trim(), this.text);
    if (this.start.test(all)) {
      if (this.whole.test(all)) return this.whole.test(name) ? 'whole' : 'keyword';
      return name === all || this.start.test(name) ? 'start' : 'wordStart';
    }
    let rank: Rank = 'wordStart';
    for (const word of this.words) {
      if (word.atStart.test(all)) continue;
      if (!word.inside.test(all)) return null;
      rank = 'inside';
    }
    return rank;
  }
}

function rankLiterally(text: string, typed: string): Rank | null {
  if (text === typed) return 'whole';
  if (text.startsWith(typed)) return 'start';
  return text.includes(typed) ? 'inside' : null;
}

function toWord(forms: string[]): Word {
  return {
    atStart: new RegExp(`(?:^| )(${anyOf(forms.map(acrossWords))})`, 'm'),
    inside: new RegExp(`(${anyOf(forms.map(escape))})`),
  };
}

function anyOf(patterns: string[]): string {
  return `(?:${[...new Set(patterns)].join('|')})`;
}

function acrossWords(letters: string): string {
  return Array.from(letters, escape).join(' *');
}

function escape(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
