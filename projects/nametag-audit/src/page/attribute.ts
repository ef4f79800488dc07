import { looksLikeError } from './error-look';
import {
  Field,
  GROUP,
  contains,
  elementsIn,
  faceOf,
  fieldsBehind,
  isEmpty,
  isLinked,
  isMarkedInvalid,
  isRequired,
  labelsOf,
  linksOf,
  nameOf,
  neighboursOf,
  ownText,
  summariesAmong,
  wrappersOf,
} from './wiring';

/** A piece of text that a submit brought up, and the fields that it is about: none if it is about the form. */
export interface Message {
  text: Element;
  owners: Field[];
  /** `summary`: in an error summary. `own`: in a box that holds only its owners. `guess`: placed by order or wording. */
  place: 'summary' | 'linked' | 'own' | 'guess';
}

export const ABOUT_THE_FORM = /\b(errors|fields|problems?|form|below|above)\b/i;

export function mentions(text: Element, field: Field): boolean {
  const words = (source: string): string =>
    ` ${source
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()} `;
  const name = words(nameOf(faceOf(field)));
  return name.length > 3 && words(ownText(text)).includes(name);
}

/** The field whose control, or the label that wraps it, stands right before the text. */
export function fieldJustBefore(text: Element, fields: Field[]): Field | undefined {
  let before = wrappersOf(text).at(-1)?.previousElementSibling;
  while (before?.matches('br')) before = before.previousElementSibling;
  const control = before?.matches('label') ? (before as HTMLLabelElement).control : before;
  return fields.find(({ controls }) => controls.some((each) => each === control));
}

/** Finds the owner of a message in a layout that has no box around each field. */
function ownerByOrder(text: Element, box: Element, near: Field[]): Field | undefined {
  const order = elementsIn(box);
  const at = order.indexOf(text);
  const isBefore = (element: Element): boolean => order.includes(element) && order.indexOf(element) < at;
  const previous = near.findLast(({ controls }) => controls.some(isBefore));
  const next = near.find(({ controls }) => !controls.some(isBefore));
  if (next && labelsOf(next.controls[0]).some(isBefore)) return next;

  const isSuspect = (field: Field): boolean => isMarkedInvalid(field) || (isRequired(field) && isEmpty(field));
  const named = near.filter((field) => mentions(text, field) && (isEmpty(field) || isMarkedInvalid(field)));
  if (named.length === 1) return named[0];
  const isAboutForm = fieldJustBefore(text, near) ? /\b(errors|fields)\b/i : ABOUT_THE_FORM;
  if (named.length || isAboutForm.test(ownText(text))) return undefined;
  if (!previous)
    return next && isMarkedInvalid(next) && !near.some((each) => each !== next && isMarkedInvalid(each))
      ? next
      : undefined;
  const last = order.indexOf(previous.controls[previous.controls.length - 1]);
  const isPastSubmit = order.slice(last, at).some((each) => (each as HTMLButtonElement).type === 'submit');
  if (isPastSubmit) return undefined;
  if (isSuspect(previous)) return previous;
  if (next && isSuspect(next)) return next;
  return isEmpty(previous) && !near.some(isSuspect) ? previous : undefined;
}

export function attribute(texts: Element[], fields: Field[], form: Element): Message[] {
  const summaries = summariesAmong(texts, fields);
  const links = new Map(fields.map((field) => [field, linksOf(field)]));
  return texts.map((text): Message => {
    const linked = fields.filter((field) => isLinked(text, links.get(field) ?? []));
    if (summaries.some((summary) => contains(summary, text))) {
      const behind = fieldsBehind(text, fields);
      return { text, owners: behind.length ? behind : linked, place: 'summary' };
    }
    const { box, near } = neighboursOf(text, fields);
    const isInside = !!box && box !== form && !contains(box, form);
    // Where it stands outweighs a link from elsewhere, which is how a copied id shows up.
    if (isInside && near.length === 1 && (!linked.length || isMarkedInvalid(near[0])))
      return { text, owners: near, place: 'own' };
    if (linked.length) return { text, owners: linked, place: 'linked' };
    if (!box) return { text, owners: [], place: 'guess' };
    if (!isInside && box !== form) {
      return {
        text,
        owners: looksLikeError(text) ? near.filter((field) => mentions(text, field) && isMarkedInvalid(field)) : [],
        place: 'guess',
      };
    }
    const owner = ownerByOrder(text, box, near);
    if (owner) return { text, owners: [owner], place: 'guess' };
    const group = box.closest(GROUP);
    const isAboutGroup = group && contains(form, group) && !ABOUT_THE_FORM.test(ownText(text));
    // A lone field is what any error in its form is about.
    const isAboutOnly = near.length === 1 && isMarkedInvalid(near[0]);
    return { text, owners: isAboutGroup || isAboutOnly ? near : [], place: 'guess' };
  });
}
