import { signal } from '@angular/core';
import { NONE, sameItems } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { watch } from '../binding/control-watch';
import { isTree } from '../binding/models';
import { Errors } from '../binding/validation-error';
import { Field } from '../field/field';
import { FormModel } from './form-model';

/** Messages by field path, such as `email`, `addresses.0.city` or `addresses[0].city`. */
export type NtServerErrors = Readonly<Record<string, string | readonly string[] | null | undefined>>;

interface Entry {
  readonly path: string;
  readonly errors: Errors;
  /** What the path led to at first. The entry stays with it when rows are added or removed. */
  owner?: Model | Field;
  /** What its model held when it was first found to have no field. */
  refused?: { readonly value: unknown };
}

/** What stands behind a field in the model, and outlives the field. */
const ownerOf = (field: Field): Model | Field => field.models()[0] ?? field;
const valueOf = (model: Model): unknown => (isTree(model) ? model().value() : watch(model).read().value);
const withDots = (path: string): string => path.replace(/\[(\w+)]/g, '.$1').replace(/^\./, '');

/** Hands each of the server's messages to its field, and keeps those that have none. */
export class ServerErrorList {
  /** The errors that belong to no part of the model. */
  readonly unmatched = signal<Errors>(NONE, { equal: sameItems });
  /** Those of models that have no field, such as that of a plain input or of an earlier step. */
  readonly ofStrays = signal<ReadonlyMap<Model, readonly Entry[]>>(new Map());
  /** A new object with each set of messages. */
  readonly received = signal({});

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
    for (const field of this.holders.keys()) field.value?.errors.note({ server: undefined });
    this.holders.clear();
    this.unmatched.set(NONE);
    this.ofStrays.set(new Map());
    this.received.set({});
  }

  /** The errors of a model that has no field, until its value changes. It is reactive. */
  errorsOf(model: Model): Errors {
    const entries = this.ofStrays().get(model) ?? NONE;
    return entries.flatMap(({ errors, refused }) => (Object.is(refused?.value, valueOf(model)) ? errors : NONE));
  }

  /** Matches the messages to the form's present fields. */
  assign(fields: readonly Field[]): void {
    const holders = new Map<Field, Entry[]>();
    const ofStrays = new Map<Model, Entry[]>();
    const unmatched: Entry[] = [];
    for (const entry of this.entries) {
      const field = this.find(entry, fields);
      const model = field ? undefined : this.findModel(entry);
      if (field) {
        entry.owner = ownerOf(field);
        holders.set(field, [...(holders.get(field) ?? NONE), entry]);
      } else if (model) {
        entry.refused ??= { value: valueOf(model) };
        ofStrays.set(model, [...(ofStrays.get(model) ?? NONE), entry]);
      } else {
        unmatched.push(entry);
      }
    }
    for (const field of this.holders.keys()) if (!holders.has(field)) field.value?.errors.note({ server: undefined });
    for (const [field, entries] of holders) {
      if (!sameItems(entries, this.holders.get(field) ?? NONE)) this.give(field, entries);
    }
    this.holders = holders;
    if (ofStrays.size || this.ofStrays().size) this.ofStrays.set(ofStrays);
    this.unmatched.set(unmatched.flatMap(({ errors }) => errors));
  }

  private find({ owner, path }: Entry, fields: readonly Field[]): Field | undefined {
    if (owner) return fields.find((field) => ownerOf(field) === owner);
    return (
      fields.find((field) => field.models().some((model) => this.model.isAt(model, path))) ??
      fields.find(({ control }) => path && withDots(control?.name?.() ?? '') === path)
    );
  }

  private findModel({ owner, path }: Entry): Model | undefined {
    const model = owner instanceof Field ? undefined : (owner ?? this.model.at(path));
    return model && this.model.pathOf(model) ? model : undefined;
  }

  private give(field: Field, entries: readonly Entry[]): void {
    const { value } = field;
    const dismiss = (): void => {
      this.entries = this.entries.filter((entry) => !entries.includes(entry));
      this.holders.delete(field);
      value?.errors.note({ server: undefined });
    };
    value?.errors.note({ server: { errors: entries.flatMap(({ errors }) => errors), dismiss } });
    // As after a submit, so that a reset of the model can be told.
    value?.binding().markAsTouched();
    value?.errors.note({ submittedBy: value.errors.notes().submittedBy ?? 'form' });
  }
}
