import { Injector } from '@angular/core';
import { NONE, textOf } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { isDescription } from '../field/part';
import { NtMessages } from '../messages/messages';
import { translate } from '../messages/translate';

export const FORM_ENGLISH: NtMessages = {
  labelled: (details, label) => `${label}: ${details.message}`,
};

/** Each error that a field shows, as "Label: message". It is reactive. */
export function labelledErrors(field: Field): readonly string[] {
  if (!field.invalid()) return NONE;
  field.partTexts();
  const written = field
    .parts()
    .filter((part) => part.role === 'error' && isDescription(part))
    .map(({ element }) => errorText(element));
  const texts = [...written.map((text) => text || field.text('invalid')), ...(field.value?.errors.messages() ?? NONE)];
  const label = withoutMarker(field.label());
  return texts.map((message) => withLabel(field.injector, label, message));
}

/** A label without the colon or the asterisk at its end. */
export function withoutMarker(label: string): string {
  return label.replace(/[\s:*]+$/, '');
}

/** The text of an `nt-error`, whose first child is the hidden "Error:". */
export function errorText(element: Element): string {
  return textOf(element).slice(textOf(element.firstChild).length).trim();
}

export function withLabel(injector: Injector, label: string, message: string): string {
  if (!label) return message;
  // A question needs no colon after it.
  if (/[?？؟]$/.test(label)) return `${label} ${message}`;
  return translate({ kind: 'labelled', message }, { injector, label: () => label, defaults: FORM_ENGLISH });
}
