import { isElement, textOf } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { Field } from '../field/field';
import { errorText, withoutMarker } from './field-messages';

/** What a field said while it existed. */
export interface Wording {
  readonly label: string;
  /** The text of its `nt-error`s, by kind. */
  readonly messages: ReadonlyMap<string, string>;
}

/** Keeps the words of fields that have been destroyed, as those of an earlier step are, for as long as their models last. */
export class DepartedFields {
  private readonly wordings = new WeakMap<Model, Wording>();

  /** Call it while the field is being destroyed. Its control has left by then, but its elements are as they were. */
  remember(field: Field, [model]: readonly Model[]): void {
    if (!model) return;
    const written = isElement(field.host) && textOf(field.host.querySelector('legend, .nt-label'));
    const errors = field.ownParts().filter((part) => part.role === 'error');
    this.wordings.set(model, {
      label: withoutMarker(written || field.label()),
      messages: new Map(errors.map((part) => [part.kind?.() ?? '', errorText(part.element)])),
    });
  }

  wordingOf(model: Model): Wording | undefined {
    return this.wordings.get(model);
  }
}
