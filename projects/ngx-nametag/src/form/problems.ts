import { Injector, Signal, afterRenderEffect, computed, inject, signal, untracked } from '@angular/core';
import { Model } from '../binding/binding';
import { NONE, sameItems } from '../binding/lists';
import { pageOrder } from '../dom/nodes';
import { Field } from '../field/field';
import { isDescription } from '../field/part';
import { NtMessages } from '../messages/messages';
import { ownMessage, translate } from '../messages/translate';
import { labelledErrors } from './field-messages';
import { FormFields } from './form-fields';
import { FormModel } from './form-model';
import { reveal } from './reveal';
import { ServerErrorList } from './server-errors';
import { strayErrors, strayLines } from './strays';

/** Something that can have errors. Each keeps its own lines, so that an edit works out only those that it changes. */
export interface ProblemSource {
  readonly lines: Signal<readonly string[]>;
  /** Missing when the errors belong to no field. */
  readonly field?: Field;
}

/** What is wrong with one form. `ntForm` provides it, and the summary shows it. */
export class FormProblems {
  readonly fields = new FormFields();
  readonly model = new FormModel();
  readonly server = new ServerErrorList(this.model);
  /** `'submit'` after a failed submit, when errors with no field count too; `'server'` for the server's alone. */
  readonly cause = signal<'submit' | 'server' | undefined>(undefined);
  /** The fields in page order, and then the rest. Empty while there is no `cause`. */
  readonly sources = signal<readonly ProblemSource[]>(NONE, { equal: sameItems });
  /** Whether there is anything to list. */
  readonly exist = computed(() => this.sources().some((source) => source.lines().length));
  /** The summary's element, if the form has one. */
  summary?: HTMLElement;

  private readonly injector = inject(Injector);
  private readonly listedFields = signal<readonly Field[]>(NONE, { equal: sameItems });
  private readonly known = new WeakMap<Field | Model, ProblemSource>();
  private readonly ofServer = toSource(() =>
    this.server.unmatched().map((error) => ownMessage(error) || translate(error, { injector: this.injector })),
  );

  constructor() {
    afterRenderEffect((onCleanup) => this.cause() && onCleanup(this.fields.followMoves()));
    afterRenderEffect(() => this.collect());
    // Once all is fixed, a later error on blur does not bring the summary back.
    afterRenderEffect(() => this.cause() && !this.exist() && this.cause.set(undefined));
  }

  /** Whether anything stops a submit. The server's errors do not: only the server can judge them again. */
  blocked(): boolean {
    const fields = this.fields.all();
    return (
      fields.some(blocks) || this.model.withoutField(fields).some((model) => strayErrors(model, () => fields).length)
    );
  }

  /** Finds the sources. Call it after a render. A reactive caller runs again when a field comes, goes or moves. */
  collect(): void {
    const cause = this.cause();
    const fields = cause ? this.fields.all().sort((a, b) => pageOrder(a.element ?? a.host, b.element ?? b.host)) : NONE;
    const models = cause === 'submit' ? this.model.withoutField(fields) : NONE;
    this.listedFields.set(fields);
    untracked(() => this.server.assign(fields));
    const sources = [...fields, ...models].map((subject) => this.sourceOf(subject));
    this.sources.set(cause ? [...sources, this.ofServer] : NONE);
  }

  /** Moves focus to a field, with its label and errors in view. */
  reveal(field: Field): void {
    reveal(field);
  }

  /** One of the summary's texts. */
  text(kind: string, translation: { readonly injector: Injector; readonly defaults: NtMessages }): string {
    return translate({ kind }, translation);
  }

  private sourceOf(subject: Field | Model): ProblemSource {
    const source = this.known.get(subject) ?? this.createSource(subject);
    this.known.set(subject, source);
    return source;
  }

  private createSource(subject: Field | Model): ProblemSource {
    if (subject instanceof Field) return toSource(() => labelledErrors(subject), subject);
    return toSource(() => strayLines(subject, strayErrors(subject, this.listedFields), this.model, this.injector));
  }
}

function toSource(lines: () => readonly string[], field?: Field): ProblemSource {
  return { lines: computed(() => [...new Set(lines())], { equal: sameItems }), field };
}

function blocks(field: Field): boolean {
  const { value, control } = field;
  if (!value || field.disabled()) return false;
  if (value.binding().errors().length || value.errors.ofGroups().length || control?.errorMessage) return true;
  // With no forms binding, the app refuses a value by rendering an error.
  return (
    !field.isBound() && field.parts().some((part) => part.role === 'error' && !part.kind?.() && isDescription(part))
  );
}
