import { NtValidationError } from 'ngx-nametag';
import { Choice, OptionList, Selection, isBlank, isObject } from 'ngx-nametag/internal';
import { Search } from './search/search';
import { MAX_ITEMS, joinList, splitList, tagKey } from './tags';

/** The most characters that are searched for, or made into a value. */
export const MAX_TEXT = 1000;

/** The inputs of the combobox that say what text may become. */
export interface ReaderSource {
  multiple(): boolean;
  freeText(): boolean;
  createWith(): ((text: string) => unknown) | null | undefined;
  valueWith(): unknown;
}

/** What some text comes to. */
export interface Reading {
  readonly choices: readonly Choice[];
  /** What could not be taken, and why. */
  readonly refused?: { readonly text: string; readonly error: NtValidationError };
}

const NO_MATCH: NtValidationError = { kind: 'comboboxNoMatch', unreadable: true };

/** Turns typed text into choices. It changes nothing. */
export class TextReader<T> {
  constructor(
    private readonly source: ReaderSource,
    private readonly options: OptionList<T>,
    private readonly selection: Selection<T>,
    private readonly search: Search<T>,
  ) {}

  /** Whether text that is no option can be a value. */
  isFree(): boolean {
    return this.source.freeText() || !!this.source.createWith();
  }

  takesTags(): boolean {
    return this.source.multiple() && this.isFree();
  }

  /** Whether each edit goes to the model at once, as in a text input. */
  takesEachEdit(): boolean {
    return !this.source.multiple() && this.source.freeText() && !this.source.createWith();
  }

  /** The error for text that is too much to be read at all. */
  excess(text: string): NtValidationError | null {
    const items = this.takesTags() ? splitList(text) : [text];
    const error = { unreadable: true, immediate: true };
    if (items.length > MAX_ITEMS) return { ...error, kind: 'comboboxTooMany', limit: MAX_ITEMS };
    return items.some((item) => item.length > MAX_TEXT) ? { ...error, kind: 'comboboxTooLong', limit: MAX_TEXT } : null;
  }

  /** Whether text names a choice or an option. */
  isKnown(text: string): boolean {
    return !!this.findChosen(text.trim()) || this.search.exact(text, this.isFree()).length > 0;
  }

  /** Whether an option's name begins with this text, commas and all. */
  beginsOption(text: string): boolean {
    const key = tagKey(text);
    return this.options.all().some((option) => tagKey(this.options.text(option)).startsWith(key));
  }

  /** Whether options that have yet to arrive could make text come to something else. */
  dependsOnOptions(text: string): boolean {
    const isPlainText = this.source.freeText() && !this.source.createWith() && !this.source.valueWith();
    return !isPlainText && !this.isKnown(text);
  }

  read(text: string): Reading {
    // An option may have a comma in its name.
    const items = this.takesTags() && !this.isKnown(text) ? splitList(text) : [text.trim()];
    const choices: Choice[] = [];
    const refused: string[] = [];
    // `createWith` may store what it makes, so it is never asked twice for one tag.
    for (const item of withoutRepeats(items)) {
      const choice = this.readItem(item);
      if (choice) choices.push(choice);
      else refused.push(item);
    }
    if (!refused.length) return { choices };
    if (!this.isFree() && !this.isKnown(text)) return { choices, refused: { text, error: NO_MATCH } };
    const name = joinList(refused);
    const error = { kind: 'comboboxRefused', name, unreadable: true, immediate: true };
    return { choices, refused: { text: name, error } };
  }

  private readItem(text: string): Choice | null {
    // The choice may have left the options, or share its text with another.
    const chosen = this.findChosen(text);
    if (chosen) return chosen;
    const named = this.search.exact(text, this.isFree());
    if (named.length) return this.ifEnabled(named[0]);
    return this.isFree() ? this.create(text) : null;
  }

  private findChosen(text: string): Choice | undefined {
    const key = this.takesTags() ? tagKey : String;
    const chosen = this.selection.choices().find((choice) => choice.text !== null && key(choice.text) === key(text));
    // Text that went to the model as it was typed gives way to an option that has arrived since.
    const isProvisional = this.takesEachEdit() && chosen?.value === text && !this.options.find(text);
    return isProvisional ? undefined : chosen;
  }

  private create(text: string): Choice | null {
    const createWith = this.source.createWith();
    const made = createWith ? createWith(text) : text;
    if (isBlank(made)) return null;
    const isOption = isObject(made) && this.options.value(made as T) !== undefined;
    const value = isOption ? this.options.value(made as T) : made;
    const listed = this.options.find(value);
    if (listed) return this.ifEnabled(listed.option);
    if (isOption) return this.options.choice(made as T);
    return { value, text: this.source.valueWith() ? text : `${value}`, posted: isObject(value) ? text : `${value}` };
  }

  private ifEnabled(option: T): Choice | null {
    return this.options.isDisabled(option) ? null : this.options.choice(option);
  }
}

function withoutRepeats(items: readonly string[]): string[] {
  const keys = items.map(tagKey);
  return items.filter((_, index) => keys.indexOf(keys[index]) === index);
}
