import { ServerErrors } from '../field/field-errors';
import { Field } from '../field/field-registry';
import { FormModel, identityOf } from '../form-state/form-model';
import { Errors } from '../form-state/validation-error';

/** Messages by field path, such as `email`, `addresses.0.city` or `addresses[0].city`. */
export type NtServerErrors = Readonly<Record<string, string | readonly string[] | null | undefined>>;

interface Entry {
  readonly path: string;
  readonly errors: Errors;
  /** What the path led to at first. The entry stays with it when rows are added or removed. */
  owner?: unknown;
  field?: Field;
}

/** Hands each of the server's messages to its field, and keeps those that have none. */
export class ServerErrorList {
  private entries: Entry[] = [];
  private holders = new Map<Field, Entry[]>();

  constructor(private readonly model: FormModel) {}

  get size(): number {
    return this.entries.length;
  }

  replace(messages: NtServerErrors | null | undefined): void {
    for (const field of this.holders.keys()) this.give(field, undefined);
    this.holders.clear();
    this.entries = Object.entries(messages ?? {})
      .map(([path, texts]) => ({
        path: path.replace(/\[(\w+)]/g, '.$1').replace(/^\./, ''),
        errors: [texts ?? []].flat().flatMap((message) => (message === '' ? [] : { kind: 'server', message })),
      }))
      .filter(({ errors }) => errors.length);
  }

  /** Matches the messages to the fields now on the page. */
  assign(fields: readonly Field[]): void {
    const holders = new Map<Field, Entry[]>();
    for (const entry of this.entries) {
      const field = (entry.field = this.find(entry, fields));
      if (!field?.state) continue;
      entry.owner = identityOf(field.state);
      holders.set(field, [...(holders.get(field) ?? []), entry]);
    }
    for (const field of this.holders.keys()) if (!holders.has(field)) this.give(field, undefined);
    for (const [field, entries] of holders) {
      if (field.errors?.server && entries.length === this.holders.get(field)?.length) continue;
      this.give(field, { errors: entries.flatMap(({ errors }) => errors), dismiss: () => this.dismiss(field) });
      // Touched, so that a reset of the model can be told.
      field.state?.submit();
    }
    this.holders = holders;
  }

  /** The errors that no field shows. */
  unmatched(): Errors {
    return this.entries.flatMap(({ field, errors }) => (field ? [] : errors));
  }

  private find({ owner, path }: Entry, fields: readonly Field[]): Field | undefined {
    if (owner) return fields.find(({ state }) => state && identityOf(state) === owner);
    return (
      fields.find(({ state }) => state && this.model.isAt(state, path)) ??
      fields.find(({ control }) => path && control?.name?.()?.replace(/\[(\w+)]/g, '.$1') === path)
    );
  }

  private dismiss(field: Field): void {
    this.entries = this.entries.filter((entry) => entry.field !== field);
    this.holders.delete(field);
    this.give(field, undefined);
  }

  private give(field: Field, errors: ServerErrors | undefined): void {
    if (field.errors) field.errors.server = errors;
    field.revise();
  }
}
