import { Field, GROUP, controlsIn, faceOf, fieldsOf, isMarkedInvalid } from './fields';
import {
  fieldsBehind,
  isLinked,
  isMarkedError,
  isSpoken,
  linksOf,
  neighboursOf,
  ownText,
  textsIn,
  wrappersOf,
} from './messages';
import { mention } from './name';
import { Problem, quote } from './problem';
import { contains } from './tree';

export function errorNotLinked(field: Field, texts: Element[]): Problem {
  const element = faceOf(field);
  // The longest piece, so that a hidden "Error:" prefix does not stand for the message.
  const [errorText] = texts.map(ownText).sort((a, b) => b.length - a.length);
  const message = `The error ${quote(errorText)} is shown for ${mention(element)} but is not in its description.`;
  return { rule: 'error-not-linked', element, message, errorText };
}

/** The outermost wrappers of the texts that link to fields. */
export function summariesAmong(texts: Element[], fields: Field[]): Element[] {
  return texts.filter((text) => fieldsBehind(text, fields).length).flatMap((text) => wrappersOf(text).slice(-1));
}

/** Errors that show now, beside an invalid field that does not refer to them. */
export function unlinkedErrors(root: Node): Problem[] {
  const fields = fieldsOf(controlsIn(root));
  if (!fields.some(isMarkedInvalid)) return [];
  const texts = textsIn(root);
  const summaries = summariesAmong(texts, fields);
  const errors = texts
    .filter((text) => isMarkedError(text) && !summaries.some((summary) => contains(summary, text)))
    .map((text) => ({ text, ...neighboursOf(text, fields) }));
  // Checkboxes with names of their own, or the boxes of a date, are several fields with one error.
  const isGroupsOnlyError = ({ text, box, near }: (typeof errors)[number]): boolean =>
    !!box?.closest(GROUP) &&
    near.some(isMarkedInvalid) &&
    !near.some((field) => isSpoken(text, field)) &&
    !errors.some((other) => other.near.length === 1 && near.includes(other.near[0]));
  return fields
    .filter((field) => errors.some(({ near }) => near[0] === field))
    .flatMap((field) => {
      const links = linksOf(field);
      const hasLinkedError = errors.some(({ text }) => isLinked(text, links));
      const unlinked = errors
        .filter(
          (error) =>
            error.near[0] === field && (error.near.length === 1 ? isMarkedInvalid(field) : isGroupsOnlyError(error)),
        )
        // Where the field is alone in its form, a further error may well be about the form.
        .filter(({ box, text }) => !(hasLinkedError && box?.matches('form, main, body')) && !isSpoken(text, field))
        .map(({ text }) => text);
      return unlinked.length ? [errorNotLinked(field, unlinked)] : [];
    });
}
