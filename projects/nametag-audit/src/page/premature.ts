import { fieldJustBefore } from './attribute';
import { looksLikeError } from './error-look';
import { TYPED } from './forms';
import {
  Field,
  Problem,
  controlsIn,
  elementsIn,
  faceOf,
  fieldsOf,
  groupBy,
  isEmpty,
  isLinked,
  isMarkedError,
  isMarkedInvalid,
  isRendered,
  lineage,
  linksOf,
  mention,
  nameOf,
  neighboursOf,
  ownText,
  quote,
  referenced,
  summariesAmong,
  textOf,
  textsIn,
} from './wiring';

/** Whether the form shows that someone has been here before: it came back from a server with their entries. */
function hasHistory(fields: Field[]): boolean {
  return fields.some((field) => !isEmpty(field) && (field.controls[0].matches(TYPED) || isMarkedInvalid(field)));
}

function isAlert(text: Element): boolean {
  return !!text.closest('[role="alert"]');
}

/** The fields that a text on a still page is about, if it is an error. */
function ownersOf(text: Element, fields: Field[]): Field[] {
  const linked = fields.filter((field) => isLinked(text, linksOf(field)));
  if (linked.length) return linked;
  const { box, near } = neighboursOf(text, fields);
  if (near.length === 1 && !box?.matches('form, main, body')) return near;
  return [fieldJustBefore(text, near) ?? []].flat();
}

function faultOf(field: Field, errors: Element[]): string | undefined {
  if (isMarkedInvalid(field)) return 'is exposed as invalid';
  // The hint of a field that asks for an "Error code" may well be called an error, too.
  if (/error/i.test(nameOf(faceOf(field)))) return undefined;
  if (errors.length) return `shows the error ${quote(ownText(errors[errors.length - 1]))}`;
  // A hidden element is still read out when aria-describedby names it.
  const unseen = [...field.controls, faceOf(field)]
    .flatMap((each) => referenced(each, 'aria-describedby'))
    .find((each) => !isRendered(each) && textOf(each) && elementsIn(each).some(isMarkedError));
  return unseen && `is described by the hidden error ${quote(textOf(unseen))}`;
}

/** Errors on empty fields, in a page that nobody has touched. */
export function prematureErrors(page: Document): Problem[] {
  const controls = controlsIn(page);
  if (!controls.length || /^\s*error\s*:/i.test(page.title)) return [];
  const fields = fieldsOf(controls);
  const targets = controls.flatMap((control) => referenced(control, 'aria-errormessage'));
  const texts = textsIn(page).filter((text) => isMarkedError(text) || isAlert(text) || isLinked(text, targets));
  const errors = texts.map((text) => ({ text, owners: ownersOf(text, fields) }));
  const hasBanner = errors.some(({ text, owners }) => !owners.length && isAlert(text) && looksLikeError(text));
  if (hasBanner || summariesAmong(texts, fields).length) return [];

  const forms = groupBy(fields, (field) => lineage(field.controls[0]).find((each) => each.matches('form')));
  const untouched = Array.from(forms.values()).flatMap((own) => (hasHistory(own) ? [] : own.filter(isEmpty)));
  return untouched.flatMap((field) => {
    // An alert may as well be a notice.
    const own = errors.filter(({ text, owners }) => owners[0] === field && (!isAlert(text) || looksLikeError(text)));
    const fault = faultOf(
      field,
      own.map(({ text }) => text),
    );
    const element = faceOf(field);
    return fault
      ? [{ rule: 'premature-error', element, message: `${mention(element)} ${fault} before anyone has touched it.` }]
      : [];
  });
}
