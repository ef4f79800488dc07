import { textOf } from '../field/dom';
import { Field } from '../field/field-registry';
import { readLabel } from '../field/label-text';
import { isDescription } from '../field/parts';
import { translate } from '../field/translate';
import { NtMessages } from '../messages/messages';

export const FORM_ENGLISH: NtMessages = {
  labelled: (details, label) => `${label}: ${details.message}`,
};

/** Each error that a field shows, as "Label: message". */
export function labelledErrors(field: Field): string[] {
  const messages = new Set(field.errors?.messages());
  const written = field.parts
    .filter(isDescription)
    .filter((part) => part.role === 'error')
    // The first child is the hidden "Error:".
    .map(({ element }) => textOf(element).slice(textOf(element.firstChild).length).trim());
  const texts = [...written.map((text) => text || field.text('invalid')), ...messages];
  const label = texts.length ? readLabel(field).replace(/[\s:*]+$/, '') : '';
  return texts.map((message) => withLabel(field.injector, label, message));
}

export function withLabel(injector: Field['injector'], label: string, message: string): string {
  // A question needs no colon after it.
  if (/[?？؟]$/.test(label)) return `${label} ${message}`;
  return label ? translate(injector, { kind: 'labelled', message }, label, FORM_ENGLISH) : message;
}

/** Joins messages into one announcement, with a pause between them. */
export function asSpeech(messages: readonly string[]): string {
  return messages.reduce((speech, message) => `${speech}${/[.!?。]$/.test(speech) ? '' : '.'} ${message}`);
}
