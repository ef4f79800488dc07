import { Signal, computed } from '@angular/core';
import { NtValidationError } from 'ngx-nametag';
import { Choice, OptionList, Selection } from 'ngx-nametag/internal';
import { Draft, DraftStore } from './draft';
import { Search, SearchSource } from './search/search';
import { countCommas, joinList, splitFinished } from './tags';
import { ReaderSource, TextReader } from './text-reader';

/** The inputs of the combobox that editing depends on. */
export interface EditorSource<T> extends SearchSource<T>, ReaderSource {
  value(): unknown;
  loading(): boolean;
}

/** What has happened to chips, as the end of a message's key. */
export type ChipChange = 'Added' | 'Removed' | 'Repeat';

/** What an editor has its combobox do. */
export interface EditorHost {
  /** Gives the model a value, as a person's edit. */
  write(model: unknown): void;
  /** Puts the editor's text in the input, before another key can come. */
  redraw(): void;
  reportSearch(text: string): void;
  /** Speaks a change to the chips. */
  reportChips(change: ChipChange, choices: readonly Choice[]): void;
}

/** Keeps a form invalid while its text waits to be read. */
const WAITING: NtValidationError = { kind: 'optionsLoading', unreadable: true };

/** All that a person can do to a combobox's text and choices. It knows nothing of the DOM or of forms. */
export class Editor<T> {
  readonly search: Search<T>;
  readonly reader: TextReader<T>;
  readonly draft: Signal<Draft | null> = computed(() => this.drafts.current());
  /** What the input shows. */
  readonly text = computed(() => this.draft()?.text ?? this.choiceText());
  readonly isExcessive = computed(() => !!this.reader.excess(this.draft()?.text ?? ''));
  /** The text of a choice is not searched for, so its list opens whole. */
  readonly searchText = computed(() => (this.isExcessive() ? '' : (this.draft()?.text ?? '')));
  /** Whether the text cannot be read until the options have loaded. */
  readonly mustWait = computed(() => {
    const text = this.searchText().trim();
    return this.source.loading() && !!text && this.reader.dependsOnOptions(text);
  });
  /** The matches that can be chosen. */
  readonly available = computed(() => this.search.matches().filter((option) => !this.options.isDisabled(option)));
  readonly hasAllMatches = computed(() =>
    this.available().every((option) => this.selection.has(this.options.value(option))),
  );

  /** What the app was last told to search for. A reset of the model ends the draft before it gets here. */
  private lastSearch = '';

  constructor(
    private readonly source: EditorSource<T>,
    private readonly options: OptionList<T>,
    private readonly selection: Selection<T>,
    private readonly drafts: DraftStore,
    private readonly host: EditorHost,
  ) {
    this.search = new Search(source, options, this.searchText);
    this.reader = new TextReader(source, options, selection, this.search);
  }

  /** Takes the input's text after an edit. */
  type(text: string): void {
    const before = this.draft()?.error;
    const excess = this.reader.excess(text);
    // That error names no text, so it can stay until the text is put right.
    const kept = text.trim() && before?.kind === 'comboboxNoMatch' ? before : undefined;
    const draft = this.toDraft(text, excess ?? kept);
    // A search leaves the choice alone until it is over. Text that can be no search ends it now.
    if (excess || !text.trim()) this.enter(this.chips(), draft);
    else if (this.reader.takesEachEdit()) this.enter(this.reader.read(text).choices, draft);
    else this.enter(this.selection.choices(), draft);
    if (!excess) this.reportSearch(text);
  }

  /** Whether an edit has put a comma after a tag. */
  finishesTag(text: string, before: string): boolean {
    if (!this.reader.takesTags() || countCommas(text) <= countCommas(before)) return false;
    return !this.reader.excess(text) && !this.reader.beginsOption(text);
  }

  /** Adds the tags that have a comma after them. */
  takeFinishedTags(text: string): void {
    const { finished, rest } = splitFinished(text);
    this.take(finished, rest);
  }

  /** Adds every item of a list. */
  takeList(text: string): void {
    if (this.reader.excess(text)) this.type(text);
    else this.take(text);
  }

  /** Ends a search: its text becomes a choice, or else an error. */
  commit(): void {
    const draft = this.draft();
    if (!draft || this.isExcessive()) return;
    if (draft.text.trim()) this.take(draft.text);
    else this.enter(this.selection.choices(), null);
  }

  /** Takes the text as Enter does. A search that has yet to find its option goes on. */
  accept(): void {
    const text = this.searchText();
    const matches = this.search.matches();
    if (!text.trim()) return;
    if (this.reader.isFree() || this.reader.isKnown(text)) this.take(text);
    else if (matches.length === 1) this.choose(matches);
  }

  /** Puts off reading the text until the options have loaded. */
  wait(then: NonNullable<Draft['awaited']>): void {
    const error = then === 'leave' && !this.reader.takesEachEdit() ? WAITING : undefined;
    this.enter(this.selection.choices(), { ...this.toDraft(this.text(), error), awaited: then });
  }

  stopWaiting(): void {
    const draft = this.draft();
    if (draft?.awaited) this.drafts.keep({ ...draft, awaited: undefined }, this.selection.choices());
  }

  /** Brings back the choice that typing has replaced, and says whether there was one. Free text is never undone. */
  revert(): boolean {
    const replaced = this.draft()?.replaced;
    if (!replaced?.length || this.source.multiple() || this.reader.isFree()) return false;
    this.endSearch(replaced);
    return true;
  }

  /** Chooses those of the options that can be chosen, in place of the text. */
  choose(options: readonly T[]): void {
    const enabled = options.filter((option) => !this.options.isDisabled(option));
    const choices = enabled.map((option) => this.options.choice(option));
    if (choices.length) this.add(choices, null);
  }

  /** Chooses an option, or with `multiple` takes it away again. */
  toggle(option: T): void {
    const chosen = this.source.multiple() && this.selection.find(this.options.value(option));
    if (chosen) this.remove([chosen]);
    else this.choose([option]);
  }

  toggleAllMatches(): void {
    if (!this.hasAllMatches()) this.choose(this.available());
    else this.remove(this.available().flatMap((option) => this.selection.find(this.options.value(option)) ?? []));
  }

  /** Takes away some of the selection's choices. */
  remove(choices: readonly Choice[]): void {
    const removed = new Set(choices);
    const kept = this.selection.choices().filter((choice) => !removed.has(choice));
    this.enter(kept, this.draft());
    this.host.reportChips('Removed', choices);
  }

  /** What Backspace does in an empty input, which may hold chips, or a choice that has no name. */
  removeLast(): void {
    const last = this.selection.choices().slice(-1);
    if (last.length && !this.text()) this.remove(last);
  }

  clear(): void {
    const chips = this.chips();
    this.endSearch([]);
    this.host.reportChips('Removed', chips);
  }

  /** Forgets the text, and leaves the model to whoever resets it. */
  reset(): void {
    if (this.lastSearch) this.reportSearch('');
    this.drafts.keep(null, []);
  }

  /** The choices that stay whatever is typed. */
  chips(): readonly Choice[] {
    return this.source.multiple() ? this.selection.choices() : [];
  }

  private choiceText(): string {
    return this.source.multiple() ? '' : (this.selection.choices()[0]?.text ?? '');
  }

  /** Makes choices of text. What is refused stays in the input, before `rest`. */
  private take(text: string, rest = ''): void {
    const { choices, refused } = this.reader.read(text);
    const left = refused && rest ? joinList([refused.text, rest]) : (refused?.text ?? rest);
    this.add(choices, left ? this.toDraft(left, refused?.error) : null);
  }

  private add(choices: readonly Choice[], draft: Draft | null): void {
    if (!this.source.multiple()) {
      this.enter(choices, draft);
      return;
    }
    const searched = this.searchText();
    const added = withoutRepeats(choices).filter(({ value }) => !this.selection.has(value));
    this.enter([...this.chips(), ...added], draft);
    if (searched !== this.searchText()) this.reportSearch(this.searchText());
    if (added.length) this.host.reportChips('Added', added);
    else this.host.reportChips('Repeat', choices.slice(0, 1));
  }

  private endSearch(choices: readonly Choice[]): void {
    const searched = this.searchText();
    this.enter(choices, null);
    if (searched) this.reportSearch('');
  }

  private reportSearch(text: string): void {
    this.lastSearch = text;
    this.host.reportSearch(text);
  }

  private toDraft(text: string, error: NtValidationError | undefined): Draft {
    return { text, error, replaced: this.draft()?.replaced ?? this.selection.choices() };
  }

  /** Takes what is chosen and what is typed, together. A mere search is no edit, and leaves the form pristine. */
  private enter(choices: readonly Choice[], draft: Draft | null): void {
    const isNewChoice = !this.selection.is(choices);
    const isNewError = draft?.error?.kind !== this.draft()?.error?.kind;
    this.drafts.keep(draft, choices);
    if (isNewChoice) this.host.write(this.selection.toModel(choices));
    else if (isNewError) this.host.write(this.source.value());
    this.host.redraw();
  }
}

/** Two spellings in one list may name one option. */
function withoutRepeats(choices: readonly Choice[]): Choice[] {
  return [...new Map(choices.map((choice) => [choice.value, choice])).values()];
}
