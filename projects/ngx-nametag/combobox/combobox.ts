import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  InputSignalWithTransform,
  WritableSignal,
  booleanAttribute,
  computed,
  contentChild,
  effect,
  inject,
  input,
  model,
  output,
  untracked,
  viewChild,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { isReplayed, leavesGroup } from 'ngx-nametag/helpers';
import {
  BoundControl,
  Choice,
  Field,
  OptionList,
  OptionReader,
  Read,
  ReaderSignal,
  Selection,
  TextEntry,
  checkOptionText,
  injectAnnouncer,
  nameOf,
  ownText,
  reportToSignalForms,
  speakImmediateErrors,
  toFunction,
  toOptionalFunction,
} from 'ngx-nametag/internal';
import { Chips, ShownChips } from './chips';
import { DraftStore } from './draft';
import { ChipChange, Editor } from './editor';
import { handleKey } from './keys';
import { ListState } from './list-state';
import { Listbox } from './listbox';
import { COMBOBOX_ENGLISH } from './messages';
import { NtOption } from './option-template';
import { Popup } from './popup';
import { Result, speakResults } from './result-speech';
import { SubmitHold } from './submit-hold';
import { withPastedList } from './tags';

/** A text input that searches a list of options, and holds one of them or several. */
@Component({
  selector: 'nt-combobox',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Chips, Listbox, NtErrors, NtHint, Popup, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  templateUrl: './combobox.html',
})
export class NtCombobox<T = unknown, V = T | null, K = T> extends BoundControl<V> implements FormValueControl<V> {
  /** The chosen option's value or null; with `multiple`, an array in the order of choosing. */
  readonly value = model<V>(null as V);
  /** What can be chosen. A choice stays in the model when its option leaves this list. */
  readonly options = input<readonly T[] | null | undefined>([]);
  /** Allows several choices, which show as chips. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** What the model holds for an option. By default, the option. */
  readonly valueWith: ReaderSignal<T, K> = input(undefined, { transform: toOptionalFunction<T, K> });
  /** Says whether two values are the same option. It is not called with null. */
  readonly compareWith = input<(a: K, b: K) => boolean>(Object.is);
  /** An option's text, which is shown and searched. */
  readonly displayWith: InputSignalWithTransform<Read<T, string>, OptionReader<T, string>> = input(ownText, {
    transform: toFunction<T, string>,
  });
  /** The heading that an option is listed under. */
  readonly groupWith: ReaderSignal<T, string | null | undefined> = input(undefined, { transform: toOptionalFunction });
  /** Whether an option cannot be chosen. */
  readonly disabledWith: ReaderSignal<T, boolean | null | undefined> = input(undefined, {
    transform: toOptionalFunction,
  });
  /** More words to find an option by. */
  readonly keywordsWith: ReaderSignal<T, string | readonly string[] | null | undefined> = input(undefined, {
    transform: toOptionalFunction,
  });
  /** What a native form posts for an option. By default its value, or its text if that is an object. */
  readonly postWith: ReaderSignal<T, string | number> = input(undefined, { transform: toOptionalFunction });
  /** Takes text that is no option as a value. With `multiple` this is a tags input. */
  readonly freeText = input(false, { transform: booleanAttribute });
  /** Makes an option or a value of such text, or refuses it with null. It implies `freeText`. */
  readonly createWith = input<((text: string) => unknown) | null>();
  /** Set it to false when `options` are already the results of the search, as from a server. */
  readonly filter = input(true, { transform: booleanAttribute });
  /** Whether options are on their way. */
  readonly loading = input(false, { transform: booleanAttribute });
  /** Adds a button that takes away the text and every choice. */
  readonly clearable = input(false, { transform: booleanAttribute });
  readonly placeholder = input<string | null>();
  /** Default: `off`, because the browser's suggestions would cover the list. */
  readonly autocomplete = input<string | null>();
  /** Emits the text to search for as it is typed, and '' when it is cleared. */
  readonly searchChange = output<string>();
  /** Emits when the end of the list has come into view, for an app that has more to load. */
  readonly listEnd = output<void>();

  private readonly announce = injectAnnouncer();
  private readonly textEntry = viewChild(TextEntry);
  private readonly optionList = new OptionList<T>(this);

  protected readonly optionTemplate = contentChild<NtOption<T>>(NtOption);
  protected readonly selection = new Selection<T>(this, this.optionList);
  protected readonly editor: Editor<T> = new Editor<T>(
    this,
    this.optionList,
    this.selection,
    new DraftStore(this.selection, () => this.connection.binding().version()),
    {
      write: (value) => this.edit(value as V),
      redraw: () => this.textEntry()?.show(this.editor.text()),
      reportSearch: (text) => this.searchChange.emit(text),
      reportChips: (change, choices) => this.speakChips(change, choices),
    },
  );
  protected readonly list = new ListState(this.editor.search.matches, this.optionList);
  protected readonly listId = `${this.field.id}-list`;
  protected readonly listLabel = computed(() => this.field.label());
  protected readonly editable = computed(() => !this.field.disabled() && !this.field.readonly());
  protected readonly chips = computed(() =>
    this.editor.chips().map((choice) => ({ choice, name: this.nameOf(choice) })),
  );

  /** What shows in place of a single choice that has no name. It is no text to edit, so it is the placeholder. */
  protected readonly standIn = computed(() => {
    const [choice] = this.selection.choices();
    return choice?.text === null && !this.multiple() ? this.nameOf(choice) : null;
  });

  /** What the popup says above the options, or in place of them. Free text needs no match. */
  protected readonly status = computed(() => {
    if (this.loading()) return this.field.text('comboboxLoading');
    if (this.list.matches().length || this.editor.reader.isFree()) return '';
    return this.field.text(this.filter() || this.editor.searchText().trim() ? 'comboboxEmpty' : 'comboboxPrompt');
  });

  protected readonly isOpen = computed(() => {
    if (!this.list.open() || !this.editable() || this.editor.isExcessive()) return false;
    return this.list.matches().length > 0 || !!this.status();
  });

  /** Whether there is a listbox: the popup may hold only a status. */
  protected readonly expanded = computed(() => this.isOpen() && this.list.matches().length > 0);
  protected readonly hasList = computed(() => !this.editor.reader.isFree() || this.optionList.all().length > 0);
  protected readonly offersAll = computed(() => this.multiple() && this.editor.available().length > 1);
  protected readonly canClear = computed(
    () => this.clearable() && this.editable() && (!!this.editor.text() || this.selection.values().length > 0),
  );

  protected readonly posted = computed(() => {
    const values = this.selection.choices().map((choice) => choice.posted);
    if (this.multiple()) return values;
    // Until scripts run, the text input has the name, so that what is typed into it is posted.
    return this.field.isServer ? [] : [values[0] ?? ''];
  });

  protected readonly shownChips = new ShownChips(this.chips);

  /** Whether the editor's text came from a composition, whose commas have yet to be acted on. */
  private composed = false;
  private readonly submitHold = new SubmitHold(
    () => (this.editor.mustWait() ? (this.field.element as HTMLInputElement) : null),
    () => this.holdSubmit(),
  );

  constructor() {
    super();
    const view = inject(ChangeDetectorRef);
    this.field.messages = COMBOBOX_ENGLISH;
    this.field.listen({
      commit: () => {
        if (!this.editor.mustWait()) this.editor.commit();
        // A native post reads the hidden inputs before the next render.
        view.detectChanges();
      },
    });
    reportToSignalForms();
    speakImmediateErrors();
    speakResults(() => this.result(), this.announce);
    effect(() => {
      this.optionList.all();
      if (!this.loading()) untracked(() => this.resume());
    });
  }

  protected get model(): WritableSignal<V> {
    return this.value;
  }

  override ngDoCheck(): void {
    this.optionList.check();
    super.ngDoCheck();
  }

  override reset(): void {
    this.editor.reset();
    this.list.open.set(false);
    super.reset();
  }

  protected override validate(value: V | null, required: boolean): readonly NtValidationError[] {
    const error = this.editor.draft()?.error;
    return error ? [error] : super.validate(this.selection.toAnswers(value) as V, required);
  }

  protected override draw(element: HTMLElement): void {
    // A disabled input loses focus without a `blur`.
    if (!this.editable()) this.list.open.set(false);
    if (typeof ngDevMode === 'undefined' || ngDevMode) checkOptionText(this.optionList, this.selection, element);
  }

  protected override leave(): void {
    this.field.emit('flush');
    this.list.open.set(false);
    // The field is not touched yet, or it would show an error for a name that is about to be found.
    if (this.editor.mustWait()) {
      this.editor.wait('leave');
      return;
    }
    this.editor.commit();
    super.leave();
  }

  /** An IME holds back whole words on Android, so the list follows the text even while it is being composed. */
  protected onInput(event: Event): void {
    if (!(event as InputEvent).isComposing || isReplayed(event)) return;
    this.composed = true;
    this.search((event.target as HTMLInputElement).value);
  }

  protected type(text: string): void {
    const before = this.composed ? '' : this.editor.text();
    this.composed = false;
    if (!this.editable()) return;
    if (this.editor.finishesTag(text, before)) {
      this.editor.takeFinishedTags(text);
      this.followText();
    } else {
      this.search(text);
    }
  }

  protected onPaste(event: ClipboardEvent): void {
    if (!this.editor.reader.takesTags() || !this.editable() || isReplayed(event)) return;
    const list = withPastedList(event.target as HTMLInputElement, event.clipboardData?.getData('text/plain') ?? '');
    if (list === null) return;
    event.preventDefault();
    this.editor.takeList(list);
    this.list.activate(-1);
  }

  protected onClick(event: Event, toggles: boolean): void {
    // Since a click from before hydration, the person may have moved on.
    if (isReplayed(event) && !(this.field.host as Element).matches(':focus-within')) return;
    if (toggles && this.isOpen()) this.list.open.set(false);
    else this.show();
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (!this.editable()) return;
    handleKey(event, {
      list: this.list,
      open: this.isOpen(),
      multiple: this.multiple(),
      hasTag: this.editor.reader.takesTags() && !!this.editor.text().trim(),
      show: () => this.show(),
      pick: (option) => this.pick(option),
      pickAll: () => this.pickAll(),
      accept: () => this.accept(),
      revert: () => this.editor.revert(),
      backspace: () => this.editor.removeLast(),
    });
  }

  /** A press on the list, a button or the box's padding must not take focus from the input. */
  protected keepFocus(event: MouseEvent): void {
    if (event.target === this.field.element || isReplayed(event)) return;
    event.preventDefault();
    if (!(event.target as Element).closest('a, button, .nt-combobox-popup')) this.show();
  }

  protected onFocusOut(event: FocusEvent): void {
    if (leavesGroup(event)) this.leave();
  }

  protected pick(option: T): void {
    if (this.optionList.isDisabled(option)) {
      this.announce(this.field.text('comboboxUnavailable'));
      return;
    }
    // A tap on an option does not end a composition, whose text would then stay in the input.
    this.field.emit('flush');
    this.editor.toggle(option);
    if (this.multiple()) this.list.activate(this.list.indexOf(this.optionList.value(option)));
    else this.list.open.set(false);
  }

  protected pickAll(): void {
    this.field.emit('flush');
    this.editor.toggleAllMatches();
    this.list.activate(Math.max(this.list.active(), 0));
  }

  protected clear(): void {
    this.field.emit('flush');
    this.focus();
    this.editor.clear();
    this.list.open.set(false);
  }

  private search(text: string): void {
    if (text === this.editor.text() || !this.editable()) return;
    this.optionList.check();
    this.editor.type(text);
    this.followText();
  }

  private followText(): void {
    this.list.activate(-1);
    // Autofill, and text from before hydration, can arrive while the person is elsewhere.
    if (this.hasFocus()) this.list.open.set(!!this.editor.draft());
    else this.editor.commit();
  }

  private show(): void {
    if (this.isOpen() || !this.editable()) return;
    this.optionList.check();
    this.focus();
    this.list.open.set(true);
    const [choice] = this.multiple() || this.editor.draft() ? [] : this.selection.choices();
    this.list.activate(choice ? this.list.indexOf(choice.value) : -1);
  }

  private accept(): void {
    // A tag is added at once, or the next would be typed into it.
    if (this.editor.mustWait() && !this.editor.reader.takesTags()) {
      this.editor.wait('enter');
      return;
    }
    this.editor.accept();
    this.list.open.set(false);
  }

  private holdSubmit(): void {
    this.leave();
    this.announce(this.field.text('optionsLoading'));
  }

  /** Options have arrived, perhaps only after the person has moved on. */
  private resume(): void {
    const draft = this.editor.draft();
    this.editor.stopWaiting();
    if (draft?.awaited === 'enter') this.accept();
    else if (draft?.awaited === 'leave') this.leave();
    else if (draft?.error && !this.hasFocus() && this.editor.reader.isKnown(draft.text)) this.leave();
    if (draft?.awaited === 'leave') this.submitHold.release();
    else this.submitHold.withdraw();
  }

  private nameOf(choice: Choice): string {
    return nameOf(choice, this.loading() || !this.options(), (key, details) => this.field.text(key, details));
  }

  private speakChips(change: ChipChange, choices: readonly Choice[]): void {
    const count = choices.length;
    if (count === 1) this.announce(this.field.text(`combobox${change}`, { name: this.nameOf(choices[0]) }));
    else if (count) this.announce(this.field.text(`combobox${change}Many`, { count }));
  }

  private result(): Result | null {
    // Once a chip is added, the news is the chip, and not that the whole list is back.
    if (!this.isOpen() || (this.multiple() && !this.editor.draft() && this.list.active() >= 0)) return null;
    const message = this.status() || this.field.text('comboboxResults', { count: this.list.matches().length });
    return { search: this.editor.searchText(), message };
  }

  private hasFocus(): boolean {
    const { element } = this.field;
    return (element?.getRootNode() as Document | undefined)?.activeElement === element;
  }
}
