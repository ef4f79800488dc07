import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  WritableSignal,
  booleanAttribute,
  computed,
  effect,
  inject,
  input,
  model,
  output,
  untracked,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import {
  BoundControl,
  Field,
  TextEntry,
  injectAnnouncer,
  isReplayed,
  leavesGroup,
  report,
  reportToSignalForms,
  speakImmediateErrors,
} from 'ngx-nametag/internal';
import { Chips } from './chips';
import { handleKey } from './keys';
import { ListState } from './list-state';
import { Listbox } from './listbox';
import { COMBOBOX_ENGLISH } from './messages';
import { Popup } from './popup';
import { Result, speakResults } from './result-speech';
import { Draft, MAX_TEXT, Search } from './search';
import { Selection } from './selection';

/** A text input that searches a list of options, and holds one of them or several. */
@Component({
  selector: 'nt-combobox',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Chips, Listbox, NtErrors, NtHint, Popup, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  templateUrl: './combobox.html',
})
export class NtCombobox<T = unknown, V = T | null> extends BoundControl<V> implements FormValueControl<V> {
  /** The chosen option or null; with `multiple`, an array in the order of choosing. */
  readonly value = model<V>(null as V);
  /** What can be chosen. A choice stays in the model when its option leaves this list. */
  readonly options = input<readonly T[] | null | undefined>([]);
  /** Allows several choices, which show as chips. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** Says whether two values are the same option. It is not called with null. */
  readonly compareWith = input<(a: T, b: T) => boolean>(Object.is);
  /** An option's text, which is shown and searched. */
  readonly displayWith = input<(option: T) => string>(String);
  /** What a native form posts for an option. By default an object posts its text, and anything else itself. */
  readonly postWith = input<((option: T) => string | number) | null>();
  /** Set it to false when `options` are already the results of the search, as from a server. */
  readonly filter = input(true, { transform: booleanAttribute });
  /** Whether options are on their way. */
  readonly loading = input(false, { transform: booleanAttribute });
  readonly placeholder = input<string | null>();
  /** Default: `off`, because the browser's suggestions would cover the list. */
  readonly autocomplete = input<string | null>();
  /** Emits the text to search for as it is typed, and '' when it is cleared. */
  readonly searchChange = output<string>();

  protected readonly listId = `${this.field.id}-list`;
  protected readonly listLabel = computed(() => this.field.label());
  protected readonly selection = new Selection<T>(this);
  protected readonly chipCount = computed(() => (this.multiple() ? this.selection.chosen().length : 0));

  private readonly search = new Search<T>(this, this.selection);
  private readonly draft = this.search.draft;
  private readonly matches = this.search.matches;
  private readonly editable = computed(() => !this.field.disabled() && !this.field.readonly());
  private readonly announce = injectAnnouncer();

  protected readonly list = new ListState(this.matches, (a, b) => this.selection.same(a, b));
  protected readonly text = computed(() => this.draft()?.text ?? this.selection.text());
  protected readonly isOpen = computed(() => this.list.open() && this.editable() && !this.search.tooLong());
  /** Whether there is a listbox: the popup may hold only a status. */
  protected readonly expanded = computed(() => this.isOpen() && this.matches().length > 0);

  protected readonly status = computed(() => {
    if (this.loading()) return this.field.text('comboboxLoading');
    if (this.matches().length) return '';
    return this.field.text(this.filter() || this.search.text().trim() ? 'comboboxEmpty' : 'comboboxPrompt');
  });

  protected readonly posted = computed(() => {
    const post =
      this.postWith() ?? ((option: T) => (typeof option === 'object' ? this.selection.display(option) : option));
    const values = this.selection.chosen().map((option) => `${post(option)}`);
    // Until scripts run, the text input has the name, so that what is typed into it is posted.
    return this.multiple() ? values : this.field.isServer ? [] : [values[0] ?? ''];
  });

  constructor() {
    super();
    const view = inject(ChangeDetectorRef);
    this.field.messages = COMBOBOX_ENGLISH;
    // A submit may turn text into a choice, and a native post reads the hidden inputs before the next render.
    this.field.listen({ submit: () => view.detectChanges() });
    reportToSignalForms();
    speakImmediateErrors();
    speakResults(() => this.result(), this.announce);
    // Options from a server may only arrive once the person has moved on.
    effect(() => {
      this.options();
      if (!this.loading()) untracked(() => this.draft()?.unmatched && !this.hasFocus() && this.commit());
    });
  }

  protected get model(): WritableSignal<V> {
    return this.value;
  }

  override reset(): void {
    if (this.search.text()) this.searchChange.emit('');
    this.search.keep(null);
    this.list.open.set(false);
    super.reset();
  }

  protected override validate(value: V | null, required: boolean): readonly NtValidationError[] {
    if (this.search.tooLong()) return [{ kind: 'comboboxTooLong', limit: MAX_TEXT, unreadable: true, immediate: true }];
    if (this.draft()?.unmatched) return [{ kind: 'comboboxNoMatch', unreadable: true }];
    return super.validate(this.selection.toList(value) as V, required);
  }

  protected override draw(element: HTMLElement): void {
    // A disabled input loses focus without a `blur`.
    if (!this.editable()) this.list.open.set(false);
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const [sample] = [...this.selection.chosen().slice(0, 1), ...(this.options()?.slice(0, 1) ?? [])];
      if (sample != null && this.selection.display(sample) === '[object Object]') {
        report(511, element, 'These options are objects with no text. Set [displayWith] to a function that gives it.');
      }
    }
  }

  protected override leave(): void {
    this.field.emit('flush');
    this.commit();
    super.leave();
  }

  protected type(text: string): void {
    if (text === this.text() || !this.editable()) return;
    const blank = !text.trim();
    const tooLong = text.length > MAX_TEXT;
    const draft = { text, unmatched: !blank && !!this.draft()?.unmatched };
    // A search leaves the choice alone until it is over. Text that can be no search ends it now.
    const keep = this.multiple() || !(blank || tooLong);
    this.enter(keep ? this.selection.chosen() : [], draft);
    if (!tooLong) this.searchChange.emit(text);
    this.list.activate(-1);
    // Autofill, and text from before hydration, can arrive while the person is elsewhere.
    if (this.hasFocus()) this.list.open.set(true);
    else this.commit();
  }

  protected onClick(event: Event, toggles: boolean): void {
    // Since a click from before hydration, the person may have moved on.
    if (isReplayed(event) && !(this.field.host as Element).matches(':focus-within')) return;
    if (toggles && this.isOpen()) this.list.open.set(false);
    else this.show();
  }

  protected show(): void {
    if (this.isOpen() || !this.editable()) return;
    this.focus();
    this.list.open.set(true);
    const current = !this.multiple() && !this.draft();
    this.list.activate(current ? this.matches().findIndex((option) => this.selection.has(option)) : -1);
  }

  protected pick(option: T): void {
    // A tap on an option does not end a composition, whose text would then stay in the input.
    this.field.emit('flush');
    if (!this.multiple()) {
      this.choose(option);
      this.list.open.set(false);
      return;
    }
    if (this.selection.has(option)) this.remove(option);
    else this.choose(option);
    this.list.activate(this.matches().findIndex((match) => this.selection.same(match, option)));
  }

  protected remove(option: T): void {
    this.enter(this.selection.without(option), this.draft());
    this.announce(this.field.text('comboboxRemoved', { name: this.selection.display(option) }));
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (!this.editable()) return;
    handleKey(event, {
      list: this.list,
      open: this.isOpen(),
      multiple: this.multiple(),
      show: () => this.show(),
      pick: (option) => this.pick(option),
      pickTyped: () => {
        for (const option of this.search.spelledOut()) this.choose(option);
        this.list.open.set(false);
      },
      backspace: () => {
        if (this.chipCount() && !this.text()) this.remove(this.selection.chosen()[this.chipCount() - 1]);
      },
    });
  }

  /** A press on the list, a button or the box's padding must not take focus from the input. */
  protected keepFocus(event: MouseEvent): void {
    if (event.target === this.field.element || isReplayed(event)) return;
    event.preventDefault();
    if (!(event.target as Element).closest('button, .nt-combobox-popup')) this.show();
  }

  protected onFocusOut(event: FocusEvent): void {
    if (leavesGroup(event)) this.leave();
  }

  /** Ends a search: its text becomes the option that it spells out, or else an error. */
  private commit(): void {
    const draft = this.draft();
    const match = this.search.spelledOut();
    this.list.open.set(false);
    if (match.length) this.choose(match[0]);
    else if (!draft?.text.trim()) this.search.keep(null);
    else if (!draft.unmatched)
      this.enter(this.multiple() ? this.selection.chosen() : [], { ...draft, unmatched: true });
  }

  private choose(option: T): void {
    const searched = this.search.text();
    this.enter(this.selection.with(option), null);
    if (!this.multiple()) return;
    if (searched) this.searchChange.emit('');
    this.announce(this.field.text('comboboxAdded', { name: this.selection.display(option) }));
  }

  /** Takes what is chosen and what is typed, together. An unchanged choice leaves the model as it is. */
  private enter(chosen: readonly T[], draft: Draft | null): void {
    this.search.keep(draft, chosen);
    this.edit(this.selection.is(chosen) ? this.value() : (this.selection.toValue(chosen) as V));
  }

  private result(): Result | null {
    // Once a chip is added, the news is the chip, and not that the whole list is back.
    if (!this.isOpen() || (this.multiple() && !this.draft() && this.list.active() >= 0)) return null;
    const message = this.status() || this.field.text('comboboxResults', { count: this.matches().length });
    return { search: this.search.text(), message };
  }

  private hasFocus(): boolean {
    const { element } = this.field;
    return (element?.getRootNode() as Document | undefined)?.activeElement === element;
  }
}
