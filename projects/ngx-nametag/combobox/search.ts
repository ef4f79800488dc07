import { computed, linkedSignal } from '@angular/core';
import { OptionIndex } from './option-index';
import { Selection } from './selection';

/** The most characters that are searched for. */
export const MAX_TEXT = 1000;

/** Typed text that has not become a choice. */
export interface Draft {
  readonly text: string;
  /** The person has moved on from it, so it is an error rather than a search. */
  readonly unmatched: boolean;
}

/** The inputs of the combobox that say what is on offer. */
interface Source<T> {
  options(): readonly T[] | null | undefined;
  displayWith(): (option: T) => string;
  filter(): boolean;
}

/** What has been typed, and the options that it finds. */
export class Search<T> {
  readonly draft = computed((): Draft | null => this.entry());
  readonly tooLong = computed(() => (this.draft()?.text.length ?? 0) > MAX_TEXT);
  /** The text to search for. That of a choice is not, so its list opens whole. */
  readonly text = computed(() => (this.tooLong() ? '' : (this.draft()?.text ?? '')));
  readonly matches = computed(() => this.index().search(this.source.filter() ? this.text() : ''));

  private readonly index = computed(() => {
    this.source.displayWith();
    return new OptionIndex(this.source.options() ?? [], (option) => this.selection.display(option));
  });
  private readonly entry = linkedSignal<readonly T[], (Draft & { beside: readonly T[] }) | null>({
    source: () => this.selection.chosen(),
    computation: (_, last) => (last?.value && this.selection.is(last.value.beside) ? last.value : null),
  });

  constructor(
    private readonly source: Source<T>,
    private readonly selection: Selection<T>,
  ) {}

  /** Keeps a draft for as long as the choice is `beside`. When the app chooses something else, the text goes. */
  keep(draft: Draft | null, beside: readonly T[] = []): void {
    this.entry.set(draft && { ...draft, beside });
  }

  /** The option that the text spells out, if there is one. */
  spelledOut(): readonly T[] {
    const text = this.text().trim();
    if (!text) return [];
    // The choice may have left the options, or share its text with another.
    return text === this.selection.text() ? this.selection.chosen() : this.index().exact(text);
  }
}
