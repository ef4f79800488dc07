import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  InputSignalWithTransform,
  WritableSignal,
  booleanAttribute,
  computed,
  input,
  model,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { isReplayed, leavesGroup, report } from 'ngx-nametag/helpers';
import {
  BoundControl,
  Choice,
  Field,
  OPTIONS_ENGLISH,
  OptionList,
  OptionReader,
  Read,
  ReaderSignal,
  Selection,
  checkOptionText,
  nameOf,
  ownText,
  toFunction,
  toOptionalFunction,
} from 'ngx-nametag/internal';
import { Row, toRowGroups } from './rows';
import { SelectEntry } from './select-entry';

/** A native select, for one choice from a list that needs no search. */
@Component({
  selector: 'nt-select',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NgTemplateOutlet, NtErrors, NtHint, SelectEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  templateUrl: './select.html',
})
export class NtSelect<T = unknown, V = T | null, K = T> extends BoundControl<V> implements FormValueControl<V> {
  /** The chosen option's value, or null. */
  readonly value = model<V>(null as V);
  /** What can be chosen. A choice stays in the model when its option leaves this list. */
  readonly options = input<readonly T[] | null | undefined>([]);
  /** What the model holds for an option. By default, the option. */
  readonly valueWith: ReaderSignal<T, K> = input(undefined, { transform: toOptionalFunction<T, K> });
  /** Says whether two values are the same option. It is not called with null. */
  readonly compareWith = input<(a: K, b: K) => boolean>(Object.is);
  /** An option's text. */
  readonly displayWith: InputSignalWithTransform<Read<T, string>, OptionReader<T, string>> = input(ownText, {
    transform: toFunction<T, string>,
  });
  /** The heading that an option is listed under. */
  readonly groupWith: ReaderSignal<T, string | null | undefined> = input(undefined, { transform: toOptionalFunction });
  /** Whether an option cannot be chosen. */
  readonly disabledWith: ReaderSignal<T, boolean | null | undefined> = input(undefined, {
    transform: toOptionalFunction,
  });
  /** What a native form posts for an option. By default its value, or its text if that is an object. */
  readonly postWith: ReaderSignal<T, string | number> = input(undefined, { transform: toOptionalFunction });
  /** The text of the empty option. */
  readonly placeholder = input<string | null>();
  /** Keeps the empty option on offer once there is a choice. */
  readonly clearable = input(false, { transform: booleanAttribute });
  /** Whether options are on their way. */
  readonly loading = input(false, { transform: booleanAttribute });
  /** What the browser may fill in, such as `country`. */
  readonly autocomplete = input<string | null>();

  private readonly optionList = new OptionList<T>(this);
  private readonly selection = new Selection<T>(this, this.optionList);
  private readonly rows = computed(() => this.groups().flatMap((group) => group.rows));

  protected readonly groups = computed(() => toRowGroups(this.optionList));
  protected readonly choice = computed((): Choice | undefined => this.selection.choices()[0]);
  protected readonly chosenRow = computed(() => {
    const choice = this.choice();
    const found = choice && this.optionList.find(choice.value);
    return found && this.rows().find((row) => Object.is(row.option, found.option));
  });

  /** A choice that is not among the options has one of its own, so that it is shown and posted. */
  protected readonly unlisted = computed(() => {
    const choice = this.choice();
    if (!choice || this.chosenRow()) return null;
    const name = nameOf(choice, this.loading() || !this.options(), (key, details) => this.field.text(key, details));
    return { name, posted: choice.posted };
  });

  /** An app's own option for null does the work of the empty one. */
  protected readonly offersEmpty = computed(
    () => !this.choice() || (this.clearable() && !this.field.readonly() && !this.optionList.find(null)),
  );

  /** The empty option comes first, and then any unlisted one. */
  protected readonly selected = computed(() => {
    const row = this.chosenRow();
    const rows = this.rows();
    if (row) return { index: rows.indexOf(row) + 1 };
    return { index: this.choice() ? 1 : 0 };
  });

  constructor() {
    super();
    this.field.messages = OPTIONS_ENGLISH;
  }

  protected get model(): WritableSignal<V> {
    return this.value;
  }

  override ngDoCheck(): void {
    this.optionList.check();
    super.ngDoCheck();
  }

  protected override validate(value: V | null, required: boolean): readonly NtValidationError[] {
    return super.validate(this.selection.toAnswers(value) as V, required);
  }

  protected override draw(element: HTMLElement): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      checkOptionText(this.optionList, this.selection, element);
      if ((this.field.host as Element).hasAttribute('multiple')) {
        report(512, element, 'An nt-select holds one choice. For several, use <nt-combobox multiple>.');
      }
    }
  }

  /** A select has no `readonly`, so its other options are disabled. The chosen one never is: it would not be posted. */
  protected isLocked(row: Row<T>): boolean {
    return row !== this.chosenRow() && (this.field.readonly() || this.optionList.isDisabled(row.option));
  }

  protected choose(): void {
    const choices = this.readChoices();
    if (choices && !this.selection.is(choices)) this.edit(this.selection.toModel(choices) as V);
    else this.field.redraw();
  }

  protected keepClosed(event: MouseEvent): void {
    if (!this.field.readonly() || isReplayed(event)) return;
    event.preventDefault();
    this.focus();
  }

  /** The options of a themed list take focus themselves. */
  protected onFocusOut(event: FocusEvent): void {
    if (leavesGroup(event)) this.leave();
  }

  /** What the element shows, or null if that cannot be chosen. */
  private readChoices(): Choice[] | null {
    const index = (this.field.element as HTMLSelectElement).selectedIndex;
    if (index === 0) return this.offersEmpty() ? [] : null;
    const row: Row<T> | undefined = this.rows()[index - (this.unlisted() ? 2 : 1)];
    return row && !this.isLocked(row) ? [row] : null;
  }
}
