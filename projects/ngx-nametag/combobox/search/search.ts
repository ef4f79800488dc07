import { Signal, computed } from '@angular/core';
import { OptionList, groupOptions } from 'ngx-nametag/internal';
import { OptionIndex } from './option-index';
import { Query } from './query';

/** The inputs of the combobox that say how to search. */
export interface SearchSource<T> {
  filter(): boolean;
  groupWith(): unknown;
  keywordsWith(): ((option: T) => string | readonly string[] | null | undefined) | null | undefined;
}

/** The options that some text finds, in the order in which they are listed. */
export class Search<T> {
  readonly query = computed(() => new Query(this.text()));
  readonly matches: Signal<readonly T[]> = computed(() => this.inGroups(this.ranked()));

  private readonly index = computed(() => {
    const keywordsWith = this.source.keywordsWith();
    const keywords = keywordsWith
      ? (option: T): string[] => [keywordsWith(option) ?? []].flat().map(String)
      : undefined;
    return new OptionIndex(this.options.all(), (option) => this.options.text(option), keywords);
  });
  private readonly ranked = computed(() =>
    this.source.filter() && this.text() ? this.index().search(this.text()) : this.options.all(),
  );

  constructor(
    private readonly source: SearchSource<T>,
    private readonly options: OptionList<T>,
    private readonly text: Signal<string>,
  ) {}

  /** The one option that some text spells out, in an array, or none. */
  exact(text: string, strict: boolean): T[] {
    return this.index().exact(text, strict);
  }

  /** A group stays together, and the one with the best match comes first. */
  private inGroups(options: readonly T[]): readonly T[] {
    if (!this.source.groupWith()) return options;
    const grouped: T[] = [];
    // `flat` takes several times as long.
    for (const group of groupOptions(options, (option) => this.options.group(option)).values()) {
      for (const option of group) grouped.push(option);
    }
    return grouped;
  }
}
