import { inject, linkedSignal } from '@angular/core';
import type { NtValidationError } from 'ngx-nametag';
import { Field } from './core';

/** What typed text comes to. Empty text has neither a value nor errors. */
export interface Reading<T> {
  readonly value: T | null;
  readonly errors?: readonly NtValidationError[];
}

interface Entry<T, Text> extends Reading<T> {
  readonly text: Text;
  readonly notation: unknown;
  /** Which model it was typed for, and the app's last write to that. */
  readonly version: unknown;
}

/** What parsed text asks of its control. */
interface ParsingControl<T> {
  value(): T | null | undefined;
  /** The rules by which text is now read and written. */
  notation(): unknown;
  edit(value: T | null): void;
}

/** The text that a person typed for a value, and what it came to. Create it in the control's injection context. */
export class ParsedText<T, Text> {
  private readonly field = inject(Field);
  /** What was last typed. It belongs to one model, and any write to that ends it. */
  private readonly entry = linkedSignal<{ value: T | null; version: unknown }, Entry<T, Text> | undefined>({
    source: () => ({ value: this.control.value() ?? null, version: this.version() }),
    computation: ({ value, version }, last) => {
      const entry = last?.value;
      return entry?.value === value && entry.version === version ? entry : undefined;
    },
  });

  constructor(private readonly control: ParsingControl<T>) {}

  /** The text to show in place of the written value. Under new rules it would say something else, so it goes. */
  typed(): Text | undefined {
    const entry = this.entry();
    return entry && (entry.errors || entry.notation === this.control.notation()) ? entry.text : undefined;
  }

  /** Why the typed text has no value. */
  unreadable(): readonly NtValidationError[] | undefined {
    return this.entry()?.errors?.map((error) => ({ ...error, unreadable: true }));
  }

  /** Takes text that a person entered, with what it comes to. */
  enter(text: Text, reading: Reading<T>): void {
    this.entry.set({ ...reading, text, notation: this.control.notation(), version: this.version() });
    this.control.edit(reading.value);
  }

  /** Has readable text written afresh from its value. */
  tidy(): void {
    if (!this.entry()?.errors) this.clear();
  }

  clear(): void {
    this.entry.set(undefined);
  }

  private version(): unknown {
    return this.field.value?.binding().version();
  }
}
