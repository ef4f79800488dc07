import { foldLetters } from './fold';
import { Query, RANKS, Rank, Searchable, toSearchable } from './query';

/** Ever looser forms in which two texts can be the same. */
const FORMS: readonly ((text: string) => string)[] = [
  (text) => text,
  (text) => text.toLowerCase(),
  (text) => foldLetters(text).replace(/\s+/g, ' '),
];

/** Latin letters after kana: a Japanese input method shows them until they make a syllable. */
const UNFINISHED_KANA = /([ぁ-ヺー])[a-zａ-ｚ]{1,2}$/;

/** Searches one list of options. It folds their texts as it is made, and never changes. */
export class OptionIndex<T> {
  private readonly searchables: readonly Searchable[];

  constructor(
    private readonly options: readonly T[],
    display: (option: T) => string,
    keywords?: (option: T) => readonly string[],
  ) {
    this.searchables = options.map((option) => toSearchable(display(option), keywords?.(option)));
  }

  /** The options that match `text`, best first. Those that match equally well keep their order. */
  search(text: string): readonly T[] {
    const query = new Query(text);
    if (query.isBlank) return this.options;
    const ranked = this.rank(query);
    // Case, accents and punctuation only count where they tell options apart, as with "resume" and "résumé".
    ranked.whole.sort((a, b) => this.distance(a, query) - this.distance(b, query));
    const places = ([] as number[]).concat(...RANKS.map((rank) => ranked[rank]));
    if (!places.length && UNFINISHED_KANA.test(text)) return this.search(text.replace(UNFINISHED_KANA, '$1'));
    return places.map((place) => this.options[place]);
  }

  /**
   * The one option that `text` spells out, in an array; or none, if there is none or it could be several.
   *
   * @param strict Whether punctuation has to agree, and keywords do not count.
   */
  exact(text: string, strict = false): T[] {
    const query = new Query(text);
    const { whole, keyword } = this.rank(query);
    // Among digits, punctuation is meaning: -5 is not 5, nor 1.5 15.
    const furthest = strict || /\d/.test(text) ? FORMS.length - 1 : FORMS.length;
    const nearest = whole.reduce((least, place) => Math.min(least, this.distance(place, query)), furthest);
    const named = whole.filter((place) => this.distance(place, query) === nearest);
    const places = named.length || strict ? named : keyword;
    return places.length === 1 ? [this.options[places[0]]] : [];
  }

  /** The places of the options that match, by rank. */
  private rank(query: Query): Record<Rank, number[]> {
    const ranked: Record<Rank, number[]> = { whole: [], keyword: [], start: [], wordStart: [], inside: [] };
    this.searchables.forEach((searchable, place) => {
      const rank = query.rank(searchable);
      if (rank) ranked[rank].push(place);
    });
    return ranked;
  }

  /** How loosely an option's whole text has to be read to be the typed text. */
  private distance(place: number, query: Query): number {
    const text = this.searchables[place].text.trim().normalize();
    const typed = query.text.normalize();
    const distance = FORMS.findIndex((form) => form(text) === form(typed));
    return distance < 0 ? FORMS.length : distance;
  }
}
