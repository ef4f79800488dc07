import { fold } from './fold';

/** Searches one list of options. Their texts are folded once, at the first search. */
export class OptionIndex<T> {
  private folded?: string[];

  constructor(
    private readonly options: readonly T[],
    private readonly display: (option: T) => string,
  ) {}

  /** The options whose text contains `text`, in their own order. */
  search(text: string): readonly T[] {
    const wanted = fold(text);
    return wanted ? this.where((folded) => folded.includes(wanted)) : this.options;
  }

  /** The one option that `text` spells out, in an array; or none, if there is none or it could be several. */
  exact(text: string): T[] {
    const wanted = fold(text);
    const alike = this.where((folded) => folded === wanted);
    // Case and accents only count where they tell options apart, as with "resume" and "résumé".
    const spelled = (form: (text: string) => string): T[] =>
      alike.filter((option) => form(this.display(option).trim().normalize()) === form(text.trim().normalize()));
    const tiers = [alike, spelled((each) => each.toLowerCase()), spelled((each) => each)];
    return tiers.find((tier) => tier.length === 1) ?? [];
  }

  private where(test: (folded: string) => boolean): T[] {
    const folded = (this.folded ??= this.options.map((option) => fold(this.display(option))));
    return this.options.filter((_, i) => test(folded[i]));
  }
}
