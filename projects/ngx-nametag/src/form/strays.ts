import { Injector, computed } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { NONE, inputsIn, isRadio } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { watch } from '../binding/control-watch';
import { errorsOf, isTree } from '../binding/models';
import { Errors, NtValidationError } from '../binding/validation-error';
import { Field } from '../field/field';
import { fieldsAround } from '../field/find-fields';
import { isTakenByField } from '../field/group-errors';
import { findText, isWordless, ownMessage, translate } from '../messages/translate';
import { DepartedFields } from './departed-fields';
import { withLabel } from './field-messages';
import { controlName, ownName, shownErrors } from './foreign-text';
import { FormModel } from './form-model';
import { Place, placeOfHost } from './place';
import { ProblemSource, SourceKind, toLines } from './source';

/** What a stray needs to know of its form. Every function is reactive. */
export interface StrayContext {
  readonly injector: Injector;
  readonly model: FormModel;
  readonly departed: DepartedFields;
  /** The server's errors for a model, or else those that a submit has found. */
  errorsOf(model: Model): Errors;
  sources(): readonly ProblemSource[];
  /** From the form's own model inwards. */
  groupsAround(model: Model): readonly Model[];
  hostOf(model: Model): HTMLElement | undefined;
  /** Has the caller run again when text outside our fields changes. */
  followPage(): void;
}

/** The errors of a control or group that has no field, apart from those that a field shows for it. It is reactive. */
export function strayErrors(model: Model, fields: () => readonly Field[]): Errors {
  const errors = errorsOf(model);
  if (!errors.length || !isGroup(model)) return errors;
  return errors.filter((error) => !isTakenByField(model, error, fields()));
}

/** A control or a group that none of our fields stands for. */
export class Stray implements ProblemSource {
  readonly lines = toLines(() => this.findLines());

  private readonly host = computed(() => this.form.hostOf(this.model));

  constructor(
    private readonly model: Model,
    private readonly form: StrayContext,
  ) {}

  kind(): SourceKind {
    const host = this.host();
    if (host) return holdsSeveral(host) ? 'general' : 'foreign';
    if (!isGroup(this.model)) return 'absent';
    // A form may have hundreds of groups, so only one that is at fault looks through the fields.
    return !this.form.errorsOf(this.model).length || !this.path() || this.place() ? 'general' : 'absent';
  }

  models(): readonly Model[] {
    return [this.model];
  }

  /** A group leads to its first field. The form itself leads nowhere. */
  place(): Place | undefined {
    const host = this.host();
    if (host) return placeOfHost(host);
    if (!this.path() || !isGroup(this.model)) return undefined;
    return this.inside()
      .find((source) => source.place())
      ?.place();
  }

  private findLines(): readonly string[] {
    const { model, form } = this;
    const errors = form.errorsOf(model);
    if (!errors.length) return NONE;
    // Its group tells when it is removed.
    if (!isTree(model) && model.parent) watch(model.parent).read();
    if (this.path() === undefined) return NONE;
    const host = this.host();
    if (host) form.followPage();
    const kind = this.kind();
    if (kind === 'general') return this.write(host ? ownName(host) : '', this.worthSaying(errors));
    return host ? this.ofForeign(host, errors) : this.write(this.knownLabel(), errors);
  }

  private ofForeign(host: HTMLElement, errors: Errors): readonly string[] {
    const { element } = placeOfHost(host);
    const label = controlName(element, host) || this.knownLabel();
    const shown = errors[0].kind === 'server' ? NONE : shownErrors(element);
    if (shown.length) return shown.map((message) => withLabel(this.form.injector, label, message));
    // A date picker that cannot read its text also reports that it has no value.
    const hasText = errors.length > 1 && !!(element as HTMLInputElement).value;
    return this.write(label, hasText ? errors.filter(({ kind }) => kind !== 'required') : errors);
  }

  /** "Check this value" adds nothing to the error of a field inside the group. */
  private worthSaying(errors: Errors): Errors {
    const worded = errors.filter((error) => !isWordless(error, this.form));
    const isExplained = worded.length < errors.length && this.inside().some((source) => source.lines().length);
    return isExplained ? worded : errors;
  }

  private write(label: string, errors: Errors): readonly string[] {
    const { injector, departed } = this.form;
    const written = departed.wordingOf(this.model)?.messages;
    const inWords = (error: NtValidationError): string =>
      (error.kind !== 'server' && (written?.get(error.kind) ?? written?.get(''))) ||
      ownMessage(error) ||
      translate(error, { injector, label: () => label });
    return errors.map((error) => withLabel(injector, label, inWords(error)));
  }

  /** The label that its field had, or that the app's messages give it. Failing those, its key. */
  private knownLabel(): string {
    const path = this.path() ?? '';
    const ofApp = findText({ kind: `label:${path.replace(/\.\d+(?=\.|$)/g, '')}` }, { injector: this.form.injector });
    return this.form.departed.wordingOf(this.model)?.label || ofApp || keyInWords(path);
  }

  private path(): string | undefined {
    return this.form.model.pathOf(this.model);
  }

  /** The other sources in the group, or in the component that stands for it. */
  private inside(): ProblemSource[] {
    const { form } = this;
    const host = this.host();
    const isWhole = !host && !this.path();
    const isInside = (source: ProblemSource): boolean => {
      if (host) return source.kind() === 'field' && host.contains(source.place()?.box ?? null);
      if (isWhole && source.kind() === 'field') return true;
      return source.models().some((model) => form.groupsAround(model).includes(this.model));
    };
    return form.sources().filter((source) => source !== this && isInside(source));
  }
}

/** Whether a bound component is a sub-form. */
function holdsSeveral(host: HTMLElement): boolean {
  const inputs = inputsIn(host).filter((input) => !isRadio(input));
  return inputs.length > 1 && inputs.some((input) => fieldsAround(input).some((field) => host.contains(field.host)));
}

/** `payment.cardHolder` gives "Card holder", and `guests.0` "Guests 1". A path that is one plain word is left as it is. */
function keyInWords(path: string): string {
  const [, key = '', row] = /([^.]*?)(?:\.(\d+))?$/.exec(path) ?? [];
  const words = key.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/[_-]+/g, ' ');
  if (words === path) return path;
  return `${words.charAt(0).toUpperCase()}${words.slice(1).toLowerCase()}${row ? ` ${+row + 1}` : ''}`;
}

function isGroup(model: Model): boolean {
  if (!isTree(model)) return 'controls' in (model as AbstractControl);
  const value = model().value();
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}
