import { Signal, computed, signal } from '@angular/core';
import { sameItems } from 'ngx-nametag/helpers';
import { Compare, ValueMap, isSame } from './value-map';

type Reader<T> = (option: T) => unknown;

/** The inputs of a control that say what is on offer, and how to read it. */
export interface OptionSource<T> {
  options(): readonly T[] | null | undefined;
  valueWith(): Reader<T> | null | undefined;
  displayWith(): Reader<T>;
  groupWith(): Reader<T> | null | undefined;
  disabledWith(): Reader<T> | null | undefined;
  postWith(): Reader<T> | null | undefined;
  compareWith(): Compare;
}

/** A value, as a control shows and posts it. */
export interface Choice {
  readonly value: unknown;
  /** Null for a value whose option has never been seen. */
  readonly text: string | null;
  readonly posted: string;
}

/** The options on offer. */
export class OptionList<T> {
  /** A copy, which the app cannot change behind a search's back. */
  readonly all: Signal<readonly T[]> = computed(() => {
    this.changesInPlace();
    return [...(this.source.options() ?? [])];
  });

  private readonly changesInPlace = signal(0);
  private readonly byValue = computed(() => {
    const map = new ValueMap<{ option: T }>(() => this.source.compareWith());
    // Of two options with one value, the first is found.
    for (const option of this.all().toReversed()) map.set(this.value(option), { option });
    return map;
  });

  constructor(private readonly source: OptionSource<T>) {}

  /** Notices options that were added to the app's array, taken from it or moved in it. */
  check(): void {
    if (!sameItems(this.all(), this.source.options() ?? [])) this.changesInPlace.update((count) => count + 1);
  }

  /** The option that has this value. It is wrapped, because an option may itself be null. */
  find(value: unknown): { option: T } | undefined {
    return this.byValue().get(value);
  }

  value(option: T): unknown {
    const valueWith = this.source.valueWith();
    return valueWith ? valueWith(option) : option;
  }

  text(option: T): string {
    return `${this.source.displayWith()(option) ?? ''}`;
  }

  /** Its heading, or '' if it has none. */
  group(option: T): string {
    return `${this.source.groupWith()?.(option) ?? ''}`;
  }

  isDisabled(option: T): boolean {
    return !!this.source.disabledWith()?.(option);
  }

  same(a: unknown, b: unknown): boolean {
    return isSame(a, b, this.source.compareWith());
  }

  choice(option: T): Choice {
    const value = this.value(option);
    const text = this.text(option);
    const postWith = this.source.postWith();
    const own = isObject(value) ? text : value;
    return { value, text, posted: `${(postWith ? postWith(option) : own) ?? ''}` };
  }
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
