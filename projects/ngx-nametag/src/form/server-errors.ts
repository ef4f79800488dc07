import { signal } from '@angular/core';
import { NONE, sameItems } from '../binding/lists';
import { Errors } from '../binding/validation-error';
import { Field } from '../field/field';
import { FormModel, modelsOf } from './form-model';

/** Messages by field path, such as `email`, `addresses.0.city` or `addresses[0].city`. */
export type NtServerErrors = Readonly<Record<string, string | readonly string[] | null | undefined>>;

interface Entry {
  readonly path: string;
  readonly errors: Errors;
  /** What the path led to at first. The entry stays with it when rows are added or removed. */
  owner?: unknown;
}

/** What stands behind a field in the model, and outlives the field. */
const ownerOf = (field: Field): unknown => modelsOf(field)[0] ?? field;
const withDots = (path: string): string => path.replace(/\[(\w+)]/g, '.$1').replace(/^\./, '');

/** Hands each of the server's messages to its field, and keeps those that have none. */
export class ServerErrorList {
  /** The errors that no field shows. */
  readonly unmatched = signal<Errors>(NONE, { equal: sameItems });

  private entries: readonly Entry[] = NONE;
  private holders = new Map<Field, Entry[]>();

  constructor(private readonly model: FormModel) {}

  get size(): number {
    return this.entries.length;
  }

  /** Whether a message has yet to find its field, as one under `ngModel` does just after the first render. */
  get isSearching(): boolean {
    return this.entries.some((entry) => !entry.owner);
  }

  replace(messages: NtServerErrors | null | undefined): void {
    this.entries = Object.entries(messages ?? {})
      .map(([path, texts]) => ({
        path: withDots(path),
        errors: [texts ?? []].flat().flatMap((message) => (message === '' ? [] : { kind: 'server', message })),
      }))
      .filter(({ errors }) => errors.length);
    for (const field of this.holders.keys()) field.value?.errors.server.set(undefined);
    this.holders.clear();
    this.unmatched.set(NONE);
  }

  /** Matches the messages to the form's present fields. */
  assign(fields: readonly Field[]): void {
    const holders = new Map<Field, Entry[]>();
    const unmatched: Entry[] = [];
    for (const entry of this.entries) {
      const field = this.find(entry, fields);
      if (field) {
        entry.owner = ownerOf(field);
        holders.set(field, [...(holders.get(field) ?? NONE), entry]);
      } else {
        unmatched.push(entry);
      }
    }
    for (const field of this.holders.keys()) if (!holders.has(field)) field.value?.errors.server.set(undefined);
    for (const [field, entries] of holders) {
      if (!sameItems(entries, this.holders.get(field) ?? NONE)) this.give(field, entries);
    }
    this.holders = holders;
    this.unmatched.set(unmatched.flatMap(({ errors }) => errors));
  }

  private find({ owner, path }: Entry, fields: readonly Field[]): Field | undefined {
    if (owner) return fields.find((field) => ownerOf(field) === owner);
    return (
      fields.find((field) => modelsOf(field).some((model) => this.model.isAt(model, path))) ??
      fields.find(({ control }) => path && withDots(control?.name?.() ?? '') === path)
    );
  }

  private give(field: Field, entries: readonly Entry[]): void {
    const { value } = field;
    const dismiss = (): void => {
      this.entries = this.entries.filter((entry) => !entries.includes(entry));
      this.holders.delete(field);
      value?.errors.server.set(undefined);
    };
    value?.errors.server.set({ errors: entries.flatMap(({ errors }) => errors), dismiss });
    // As after a submit, so that a reset of the model can be told.
    value?.binding().markAsTouched();
    value?.errors.submittedBy.update((form) => form ?? 'form');
  }
}
