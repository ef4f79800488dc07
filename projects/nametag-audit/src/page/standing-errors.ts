import { ABOUT_THE_FORM, fieldJustBefore, mentions } from './attribute';
import { isRedText, looksInvalid, looksLikeError } from './error-look';
import {
  Field,
  GROUP,
  Problem,
  contains,
  controlsIn,
  errorNotLinked,
  faceOf,
  fieldsOf,
  groupBy,
  isEmpty,
  isExposed,
  isLinked,
  isMarkedError,
  isMarkedInvalid,
  isSpoken,
  linksOf,
  nameOf,
  neighboursOf,
  ownText,
  summariesAmong,
  textsIn,
  unlinkedErrors,
  wrappersOf,
} from './wiring';

const ALERT = '[role="alert"]';
const HEADING = 'h1, h2, h3, h4, h5, h6, [role="heading"]';
const COMPLAINT = /\b(must|required|invalid|not (a )?valid)\b/i;

function seemsInvalid(field: Field): boolean {
  return isMarkedInvalid(field) || looksInvalid(field);
}

/** A box with a heading or a submit button holds more than one question, so an error in it may be about anything. */
function holdsOneQuestion(box: Element): boolean {
  const more = Array.from(box.querySelectorAll(`form, ${HEADING}, [type="submit"], button:not([type])`));
  const isLabel = (each: Element): boolean => !!each.closest('legend') || !!each.querySelector('label');
  return !box.matches('form, main, body') && more.every(isLabel);
}

/** For an error that stands between the boxes of two fields, or before the first. */
function ownerBeside(text: Element, fields: Field[]): Field | undefined {
  const wrapper = wrappersOf(text).at(-1);
  const [previous, next] = [wrapper?.previousElementSibling, wrapper?.nextElementSibling].map((box) => {
    const inside = box ? fields.filter(({ controls }) => contains(box, controls[0])) : [];
    return inside.length === 1 ? inside[0] : undefined;
  });
  if (!next) return undefined;
  // Django puts a field's list of errors before its box, and calls the whole form's list "nonfield".
  if (wrapper?.matches('.errorlist')) return wrapper.matches('.nonfield') ? undefined : next;
  if (!previous) return undefined;
  const pair = [previous, next];
  return pair.find(seemsInvalid) ?? pair.find((field) => mentions(text, field)) ?? previous;
}

/** Whether text with no error class is one all the same: an alert, or red words that fault the field by name. */
function complainsOf(text: Element, field: Field): boolean {
  if (text.closest(ALERT)) return looksLikeError(text);
  // By an empty field, "Password must have 8 letters" is as likely to be a hint.
  return !isEmpty(field) && mentions(text, field) && COMPLAINT.test(ownText(text));
}

/** The field that an error is about, where its place leaves no doubt. */
function ownerOf(text: Element, fields: Field[]): Field | undefined {
  const { box, near } = neighboursOf(text, fields);
  if (!box) return undefined;
  if (near.length === 1 && holdsOneQuestion(box)) return near[0];
  const before = fieldJustBefore(text, near);
  if (before && seemsInvalid(before)) return before;
  if (ABOUT_THE_FORM.test(ownText(text))) return undefined;
  if (before) {
    // After the last field, it may be the whole form's: "Wrong email or password".
    const named = near.filter((field) => mentions(text, field));
    return before !== near.at(-1) || (named.length === 1 && named[0] === before) ? before : undefined;
  }
  const isGroups = !!box.closest(GROUP) && holdsOneQuestion(box);
  return isGroups ? (near.find(seemsInvalid) ?? near[0]) : ownerBeside(text, near);
}

/** Errors that are in the page already and that no field refers to, whether or not the field is marked as invalid. */
export function standingErrors(page: Document): Problem[] {
  const fields = fieldsOf(controlsIn(page));
  if (!fields.length) return [];
  const texts = textsIn(page);
  const marked = new Set(texts.filter(isMarkedError));
  // These are errors only with some further sign.
  const doubtful = texts.filter((text) => !marked.has(text) && (text.closest(ALERT) || isRedText(text)));
  const suspects = [...marked, ...doubtful];
  if (!suspects.length) return [];

  const summaries = summariesAmong(suspects, fields);
  // A label's red "Required" is no error.
  const linkable = suspects.filter((text) => marked.has(text) || !text.closest('label, legend'));
  const hasLinkedError = (field: Field): boolean => linkable.some((text) => isLinked(text, linksOf(field)));
  const errors = suspects
    .filter((text) => isExposed(text) && !text.closest('a, button, code, pre, label, legend'))
    .filter((text) => !summaries.some((summary) => contains(summary, text)))
    .filter((text) => !wrappersOf(text).some((each) => each.matches(HEADING)))
    .filter((text) => !neighboursOf(text, fields).near.some((field) => isSpoken(text, field)));

  const found = unlinkedErrors(page);
  const reported = found.map(({ element }) => element);
  for (const [field, own] of groupBy(errors, (text) => ownerOf(text, fields))) {
    if (!field || hasLinkedError(field)) continue;
    // One error for the boxes of a date is one finding.
    const { box, near } = neighboursOf(own[0], fields);
    const sharers = box?.closest(GROUP) ? near : [field];
    if (sharers.some((each) => reported.includes(faceOf(each)))) continue;
    // The hint of a field that asks for an "Error code" may well be called an error, too.
    const isCalledSo = own.some((text) => marked.has(text)) && !/error/i.test(nameOf(faceOf(field)));
    const isPlain = isCalledSo || seemsInvalid(field) || own.some((text) => complainsOf(text, field));
    if (isPlain) found.push(errorNotLinked(field, own));
  }
  return found;
}
