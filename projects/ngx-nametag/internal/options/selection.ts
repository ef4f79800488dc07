import { Signal, computed } from '@angular/core';
import { Choice, OptionList, OptionSource, isObject } from './option-list';
import { ValueMap, isBlank } from './value-map';

/** What says which values are chosen. */
export interface SelectionSource<T> extends Pick<OptionSource<T>, 'valueWith' | 'compareWith'> {
  value(): unknown;
  multiple?(): boolean;
  /** Whether a string may be a value of its own, with no option. */
  freeText?(): boolean;
}

/** The model as a list, whether it holds one value or many. A value stays in it whatever the options do. */
export class Selection<T> {
  readonly values: Signal<readonly unknown[]> = computed(() => this.toList(this.source.value()));
  readonly choices: Signal<readonly Choice[]> = computed(() => this.values().map((value) => this.describe(value)));

  /** What was chosen keeps its name when its option leaves, as it does at each search on a server. */
  private readonly seen = new ValueMap<Choice>(() => this.source.compareWith());
  private readonly byValue = computed(() => {
    const map = new ValueMap<Choice>(() => this.source.compareWith());
    for (const choice of this.choices()) {
      const listed = this.options.find(choice.value);
      map.set(choice.value, choice);
      // The model may hold a copy. Its option is then found with no search.
      if (listed) map.set(this.options.value(listed.option), choice);
    }
    return map;
  });

  constructor(
    private readonly source: SelectionSource<T>,
    private readonly options: OptionList<T>,
  ) {}

  /** Null and '' mean no choice, unless an option has just that value. */
  toList(model: unknown): readonly unknown[] {
    if (!this.source.multiple?.()) return isBlank(model) && !this.options.find(model) ? [] : [model];
    if (isBlank(model)) return [];
    return Array.isArray(model) ? model : [model];
  }

  /** A model as `required` should see it: `false` and 0 are answers, and an option such as "None" is not. */
  toAnswers(model: unknown): readonly unknown[] {
    return this.toList(model).filter((value) => !isBlank(value));
  }

  toModel(choices: readonly Choice[]): unknown {
    for (const choice of choices) this.seen.set(choice.value, choice);
    const values = choices.map((choice) => choice.value);
    return this.source.multiple?.() ? values : (values[0] ?? null);
  }

  /** The one of `choices` that has this value. */
  find(value: unknown): Choice | undefined {
    return this.byValue().get(value);
  }

  has(value: unknown): boolean {
    return !!this.find(value);
  }

  /** Whether exactly these are chosen. */
  is(choices: readonly Choice[]): boolean {
    const chosen = this.choices();
    if (choices.length !== chosen.length) return false;
    return choices.every(({ value }, i) => Object.is(value, chosen[i].value) || this.find(value) === chosen[i]);
  }

  private describe(value: unknown): Choice {
    const found = this.options.find(value);
    if (!found) return this.describeUnlisted(value);
    const choice = { ...this.options.choice(found.option), value };
    this.seen.set(value, choice);
    return choice;
  }

  private describeUnlisted(value: unknown): Choice {
    const isText = typeof value === 'string' && !!this.source.freeText?.();
    // An id among objects is no option, and `displayWith` could not read it.
    const isOption = isObject(value) || !isObject(this.options.all()[0]);
    if (!this.source.valueWith() && !isText && isOption) {
      const choice = this.options.choice(value as T);
      return { ...choice, text: choice.text || null };
    }
    const seen = this.seen.get(value);
    return seen
      ? { ...seen, value }
      : { value, text: isText ? value : null, posted: isObject(value) ? '' : `${value}` };
  }
}
