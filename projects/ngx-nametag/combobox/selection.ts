import { Signal, computed } from '@angular/core';

/** The inputs of the combobox that say what is chosen. */
interface Source<T> {
  value(): unknown;
  multiple(): boolean;
  compareWith(): (a: T, b: T) => boolean;
  displayWith(): (option: T) => string;
}

/** The model as a list, whether it holds one option or many. It never depends on the options on offer. */
export class Selection<T> {
  readonly chosen: Signal<readonly T[]> = computed(() => this.toList(this.source.value()));

  constructor(private readonly source: Source<T>) {}

  /** A form may start with null or '' where it means no choice. */
  toList(value: unknown): readonly T[] {
    if (value == null || value === '') return [];
    return this.source.multiple() && Array.isArray(value) ? value : [value as T];
  }

  toValue(options: readonly T[]): unknown {
    return this.source.multiple() ? options : (options[0] ?? null);
  }

  display(option: T): string {
    return `${this.source.displayWith()(option) ?? ''}`;
  }

  /** What the input shows of the choice. Several choices show as chips instead. */
  text(): string {
    return this.chosen().length && !this.source.multiple() ? this.display(this.chosen()[0]) : '';
  }

  same(a: T, b: T): boolean {
    return Object.is(a, b) || (a != null && b != null && this.source.compareWith()(a, b));
  }

  has(option: T): boolean {
    return this.chosen().some((chosen) => this.same(chosen, option));
  }

  /** Whether exactly these are chosen. */
  is(options: readonly T[]): boolean {
    const chosen = this.chosen();
    return options.length === chosen.length && options.every((option, i) => this.same(option, chosen[i]));
  }

  with(option: T): readonly T[] {
    if (this.has(option)) return this.chosen();
    return this.source.multiple() ? [...this.chosen(), option] : [option];
  }

  without(option: T): readonly T[] {
    return this.chosen().filter((chosen) => !this.same(chosen, option));
  }
}
