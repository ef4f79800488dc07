import { ElementRef, Injector, afterRenderEffect, computed, inject, signal, untracked } from '@angular/core';
import { NONE, sameItems } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { GROUPS_AROUND } from '../binding/models';
import { Errors } from '../binding/validation-error';
import { Field } from '../field/field';
import { isDescription } from '../field/part';
import { ownMessage, translate } from '../messages/translate';
import { Hosts, findHosts, hostOf, standsAlone } from './bound-elements';
import { FormFields } from './form-fields';
import { FormModel } from './form-model';
import { Revealer } from './reveal';
import { ServerErrorList } from './server-errors';
import { ProblemSource, sourceOfField, toLines } from './source';
import { inFormOrder } from './source-order';
import { Stray, StrayContext, strayErrors } from './strays';

/** What is wrong with one form. `ntForm` provides it, and the summary shows it. */
export class FormProblems {
  readonly fields = new FormFields();
  readonly model = new FormModel();
  readonly server = new ServerErrorList(this.model);
  readonly revealer = new Revealer();
  /** `'submit'` after a failed submit, when errors with no field count too; `'server'` for the server's alone. */
  readonly cause = signal<'submit' | 'server' | undefined>(undefined);
  /** In the order of the form. Empty while there is no `cause`. */
  readonly sources = signal<readonly ProblemSource[]>(NONE, { equal: sameItems });
  /** Whether there is anything to list. */
  readonly exist = computed(() => this.sources().some((source) => source.lines().length));
  /** The elements that the form's own template binds. */
  declared: () => readonly ElementRef<HTMLElement>[] = () => NONE;
  /** The summary's element, if the form has one. */
  summary?: HTMLElement;

  private readonly form: HTMLFormElement = inject(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly listedFields = signal<readonly Field[]>(NONE, { equal: sameItems });
  private readonly hosts = signal<Hosts>(new Map());
  private readonly known = new WeakMap<Field | Model, ProblemSource>();
  private readonly context: StrayContext = {
    injector: this.injector,
    model: this.model,
    departed: this.fields.departed,
    errorsOf: (model) => this.errorsOfStray(model),
    sources: this.sources,
    groupsAround: inject(GROUPS_AROUND, { self: true }),
    hostOf: (model) => hostOf(model, this.hosts()),
    followPage: () => this.fields.foreignChanges(),
  };
  private readonly ofServer: ProblemSource = {
    lines: toLines(() =>
      this.server.unmatched().map((error) => ownMessage(error) || translate(error, { injector: this.injector })),
    ),
    kind: () => 'general',
    models: () => NONE,
    place: () => undefined,
  };

  constructor() {
    afterRenderEffect((onCleanup) => this.cause() && onCleanup(this.fields.followMoves()));
    afterRenderEffect(() => this.collect());
    // Once all is fixed, a later error on blur does not bring the summary back.
    afterRenderEffect(() => this.cause() && !this.exist() && this.cause.set(undefined));
  }

  /** Whether anything stops a submit. The server's errors do not: only the server can judge them again. */
  blocked(): boolean {
    const fields = this.fields.all();
    if (fields.some(blocks)) return true;
    return this.strayModels(fields, this.findHosts()).some((model) => strayErrors(model, () => fields).length);
  }

  /** Finds the sources. Call it after a render. A reactive caller runs again when a field comes, goes or moves. */
  collect(): void {
    const cause = this.cause();
    this.server.received();
    const fields = cause ? this.fields.all() : NONE;
    untracked(() => this.server.assign(fields));
    const refused = [...untracked(this.server.ofStrays).keys()];
    if (cause === 'submit' || refused.length) this.hosts.set(this.findHosts());
    const failing = cause === 'submit' ? this.strayModels(fields, untracked(this.hosts)) : NONE;
    const models = new Set([...failing, ...refused]);
    untracked(() => {
      this.listedFields.set(fields);
      if (cause === 'submit') for (const field of fields) this.catchUp(field);
      const sources = [...fields, ...models].map((subject) => this.sourceOf(subject));
      this.sources.set(cause ? this.inOrder([...sources, this.ofServer]) : NONE);
    });
  }

  /** The id that a source's lines link to. It is empty for a field yet to be made, and missing if they lead nowhere. */
  linkOf(source: ProblemSource): string | undefined {
    this.fields.moves();
    const element = untracked(() => source.place()?.element);
    const canAsk = this.revealer.canAsk && (!!element || source.kind() === 'absent');
    return element?.isConnected || canAsk ? (element?.id ?? '') : undefined;
  }

  /** Moves focus to where a source's errors can be put right, and says whether it could. */
  reveal(source: ProblemSource): boolean {
    if (!source.place() && source.kind() !== 'absent') return false;
    const [model] = source.models();
    const path = (model ? this.model.pathOf(model) : source.place()?.element.getAttribute('name')) ?? '';
    // Once its tab is open, a field takes over from the bare model.
    const successor = (): ProblemSource | undefined => this.sources().find((other) => other.models().includes(model));
    return this.revealer.reveal(path, () =>
      (this.sources().includes(source) ? source : (successor() ?? source)).place(),
    );
  }

  private errorsOfStray(model: Model): Errors {
    const ofServer = this.server.errorsOf(model);
    return ofServer.length || this.cause() !== 'submit' ? ofServer : strayErrors(model, this.listedFields);
  }

  private findHosts(): Hosts {
    const declared = this.declared().map(({ nativeElement }) => nativeElement);
    return findHosts(this.form, declared);
  }

  /** The models that have no field: those of the form's own, and those of any other control on its page. */
  private strayModels(fields: readonly Field[], hosts: Hosts): Model[] {
    const shown = new Set(fields.flatMap((field) => field.models()));
    const others = [...hosts].filter(([model, host]) => !shown.has(model) && standsAlone(host, this.form));
    return [...new Set([...this.model.withoutField(fields), ...others.map(([model]) => model)])];
  }

  /** A field that is made after the submit that found its model wrong shows its errors, as if it had been there. */
  private catchUp(field: Field): void {
    const wasListed = (model: Model): boolean => !!this.known.get(model)?.lines().length;
    if (field.value?.errors.notes().submittedBy || !field.models().some(wasListed)) return;
    field.value?.binding().markAsTouched();
    field.value?.errors.note({ submittedBy: 'ntForm' });
  }

  private inOrder(sources: readonly ProblemSource[]): ProblemSource[] {
    // A group's kind depends on the sources inside it.
    this.sources.set(sources);
    return inFormOrder(sources, {
      form: this.form,
      canAsk: this.revealer.canAsk,
      groupsAround: this.context.groupsAround,
    });
  }

  private sourceOf(subject: Field | Model): ProblemSource {
    const source =
      this.known.get(subject) ?? (subject instanceof Field ? sourceOfField(subject) : new Stray(subject, this.context));
    this.known.set(subject, source);
    return source;
  }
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
