import { ElementRef, Injectable, Injector, inject, signal } from '@angular/core';
import { pageOrder } from '../field/dom';
import { Field } from '../field/field-registry';
import { PAGE } from '../field/page';
import { isDescription } from '../field/parts';
import { ownMessage, translate } from '../field/translate';
import { FormModel } from '../form-state/form-model';
import { FormState } from '../form-state/form-state';
import { labelledErrors, withLabel } from './field-messages';
import { ServerErrorList } from './server-errors';

/** One line of the summary. */
export interface Problem {
  /** Stays the same while other lines come and go, so that a focused link keeps its place. */
  readonly key: string;
  readonly text: string;
  /** Missing when the error belongs to no field on the page. */
  readonly field?: Field;
}

const sameProblems = (a: readonly Problem[], b: readonly Problem[]): boolean =>
  a.length === b.length && a.every(({ text, field }, i) => text === b[i].text && field === b[i].field);

/** What is wrong with one form. `ntForm` provides it, and the summary shows it. */
@Injectable()
export class FormProblems {
  readonly model = new FormModel();
  readonly server = new ServerErrorList(this.model);
  /** `'submit'` after a failed submit, when errors with no field count too; `'server'` for the server's alone. */
  cause?: 'submit' | 'server';
  /** In page order, and then those with no field. Empty while there is no `cause`. */
  readonly list = signal<readonly Problem[]>([], { equal: sameProblems });
  /** The summary's element, if the form has one. */
  summary?: HTMLElement;

  private readonly form: HTMLFormElement = inject(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly page = inject(PAGE);

  /** The fields that hold a value of this form. Options are left to their groups. */
  fields(): Field[] {
    return [...this.page.fields].filter(({ form, state, group }) => form === this.form && state && !group);
  }

  states(): FormState[] {
    return this.fields().flatMap(({ state }) => state ?? []);
  }

  /** Whether anything stops a submit. The server's errors do not: only the server can judge them again. */
  blocked(): boolean {
    const blocks = (field: Field): boolean =>
      !field.disabled() &&
      !!(
        field.state?.errors().length ||
        field.control?.errorMessage ||
        (!field.state?.directive &&
          field.parts.filter(isDescription).some((part) => part.role === 'error' && !part.kind?.()))
      );
    return this.fields().some(blocks) || this.model.strayErrors(this.states()).length > 0;
  }

  /** Call it after a render, which is when projected text can be read. */
  refresh(): void {
    this.list.set(this.read());
    // Once all is fixed, a later error on blur does not bring the summary back.
    if (!this.list().length) this.cause = undefined;
  }

  /** Moves focus to a field, with its label and errors in view. */
  reveal(field: Field): void {
    const box = 'tagName' in field.host ? field.host : field.element;
    for (let details = box?.closest('details'); details; details = details.parentElement?.closest('details')) {
      details.open = true;
    }
    box?.scrollIntoView?.({ block: 'start' });
    field.control?.focus();
  }

  /** Moves focus to the first invalid control, which may be a plain input outside any field. */
  revealFirst(): void {
    const first = this.list()[0]?.field;
    const plain = this.form.querySelector<HTMLElement>(':is(input, select, textarea).ng-invalid:not(.nt-control)');
    if (first && (!plain || pageOrder(first.element ?? first.host, plain) < 0)) this.reveal(first);
    else plain?.focus();
  }

  private read(): Problem[] {
    const { cause } = this;
    if (!cause) return [];
    const { injector } = this;
    const stray = cause === 'submit' ? this.model.strayErrors(this.states()) : [];
    const ofFields = this.fields()
      .filter((field) => field.invalid())
      .sort((a, b) => pageOrder(a.element ?? a.host, b.element ?? b.host))
      .flatMap((field) => labelledErrors(field).map((text, i) => ({ key: `${field.id} ${i}`, text, field })));
    const others = new Set([
      ...stray.map(({ error, path }) =>
        withLabel(injector, path, ownMessage(error) || translate(injector, error, path)),
      ),
      ...this.server.unmatched().map((error) => ownMessage(error) || translate(injector, error)),
    ]);
    return [...ofFields, ...[...others].map((text) => ({ key: text, text }))];
  }
}
