import type { Attempt, Events } from './attempt';
import { Message, attribute } from './attribute';
import { looksInvalid, looksLikeError, looksLikeSuccess } from './error-look';
import { controlsOf } from './forms';
import { focusedIn } from './frames';
import { owesErrors, silentRefusal } from './silence';
import {
  CHOICE,
  CONTROL,
  Field,
  Problem,
  contains,
  danglingReferences,
  duplicateIds,
  errorNotLinked,
  faceOf,
  fieldsOf,
  hasAriaInvalid,
  isEmpty,
  isLinked,
  isMarkedError,
  isMarkedInvalid,
  isRequired,
  isSpoken,
  mention,
  ownText,
  quote,
  referenced,
  textsIn,
  wrappersOf,
} from './wiring';

export interface Verdict {
  /**
   * `refused`: the page shows errors. `reported`: the browser does. `sent`: it tried to send, and was stopped.
   * `accepted`: it shows something other than errors. `ignored`: it refuses, and shows nothing. `silent`: none of these.
   */
  outcome: 'refused' | 'reported' | 'sent' | 'accepted' | 'ignored' | 'silent';
  /** Whether the markup says that the form is not valid while it is empty. */
  owesErrors: boolean;
  /** Whether it is posted without the browser's checks, as a form is whose server renders its errors. */
  leavesChecksToServer: boolean;
  problems: Problem[];
}

/** Follows Chromium, which does not expose an empty, required text box as invalid by itself. */
function isExposedInvalid(field: Field): boolean {
  const failsNatively = (control: HTMLInputElement): boolean =>
    !control.hasAttribute('aria-invalid') &&
    control.willValidate &&
    !control.validity.valid &&
    (control.validity.customError || !!control.value || control.matches(`${CHOICE}, select`));
  return isMarkedInvalid(field) || (field.controls as HTMLInputElement[]).some(failsNatively);
}

function judgeFocus(attempt: Attempt, failed: Field[], messages: Message[]): Problem[] {
  const focused = focusedIn(attempt.form.ownerDocument);
  const isLost = !focused || focused.matches('body, html');
  if (!isLost) {
    const isOnField = failed.some((field) =>
      [...field.controls, faceOf(field)].some((each) => contains(each, focused)),
    );
    const isOnMessage = messages.some(
      ({ text }) =>
        contains(focused, text) || wrappersOf(text).some((box) => box !== attempt.form && contains(box, focused)),
    );
    const isOnHeading = focused.matches(
      'h1, h2, h3, legend, fieldset, form, [role="alert"], [role="alertdialog"], dialog',
    );
    // With an error about the whole form, any of its fields is a fair place to start again.
    const isOnAny = !failed.length && focused.matches(CONTROL);
    const isOnAnswer = (isOnMessage || attempt.isNewButton(focused)) && focused !== attempt.submitter;
    if (isOnField || isOnHeading || isOnAny || isOnAnswer) return [];
  }
  const where = isLost
    ? 'is on nothing'
    : focused === attempt.submitter
      ? 'stays on the submit button'
      : `is on ${mention(focused)}`;
  const message = `Submitting the empty form shows errors, but focus ${where}, not on a summary or an invalid field.`;
  return [{ rule: 'focus-not-moved', element: attempt.form, message }];
}

function messagesOf(attempt: Attempt, fields: Field[], sent: boolean): Message[] {
  const fresh = new Set(attempt.newTexts());
  const describers = fields
    .flatMap(({ controls, groups }) =>
      controls.some((each) => attempt.wereInvalid.has(each)) ? [...controls, ...groups] : [],
    )
    .flatMap((each) => [...referenced(each, 'aria-describedby'), ...referenced(each, 'aria-errormessage')]);
  const errorTargets = fields
    .filter(isMarkedInvalid)
    .flatMap(({ controls }) => controls.flatMap((each) => referenced(each, 'aria-errormessage')));
  const standing = (text: Element): boolean => isLinked(text, [...describers, ...errorTargets]) || isMarkedError(text);
  const texts = textsIn(attempt.form.ownerDocument).filter((text) => fresh.has(text) || standing(text));
  return attribute(texts, fields, attempt.form).filter(({ text, owners, place }) => {
    if (!fresh.has(text)) return owners.some(isMarkedInvalid) || (place === 'summary' && fields.some(isMarkedInvalid));
    if (place === 'summary' || owners.some(isMarkedInvalid)) return true;
    // "Could not reach the server" is the guard's doing.
    if (sent && place === 'guess') return false;
    // In any language, text that comes up by an empty field which is required, or which gets focus, is its error.
    const hasFocus = ({ controls }: Field): boolean =>
      !!attempt.submitter && controls.some((each) => each.matches(':focus'));
    const isOwed = owners.some(
      (field) => isEmpty(field) && (hasFocus(field) || (isRequired(field) && place !== 'guess')),
    );
    return looksLikeError(text) || (!sent && isOwed && !looksLikeSuccess(text));
  });
}

export function judge(attempt: Attempt, events: Events): Verdict {
  const { sent, alerted } = events;
  const fields = fieldsOf(controlsOf(attempt.form));
  const messages = messagesOf(attempt, fields, sent);
  const native = attempt.reportedNatively();
  const problems: Problem[] = [];
  const failed: Field[] = [];

  for (const field of fields) {
    const own = messages.filter(({ owners }) => owners.includes(field));
    const element = faceOf(field);
    const turnedRed = looksInvalid(field) && !field.controls.some((each) => attempt.lookedInvalid.has(each));
    const isNative = field.controls.some((each) => native.includes(each));
    if (!own.length && !turnedRed && !isMarkedInvalid(field)) continue;
    failed.push(field);

    // A message about several fields, such as the boxes of a date, is judged once, at the first.
    const mine = own.filter(({ owners }) => owners[0] === field);
    const inline = mine.filter(({ place }) => place !== 'summary');
    const isHeard = ({ text, owners }: Message): boolean => owners.some((owner) => isSpoken(text, owner));
    const unheard = inline.filter((message) => !isHeard(message));
    const unlinked = own.some(isHeard)
      ? unheard.filter(({ text, place }) => place === 'own' && isMarkedError(text))
      : unheard.filter(
          ({ text, place }) => place === 'own' || looksLikeError(text) || !own.some((each) => each.place === 'summary'),
        );
    if (unlinked.length)
      problems.push(
        errorNotLinked(
          field,
          unlinked.map(({ text }) => text),
        ),
      );

    const isGroupInvalid = field.groups.slice(0, 1).some(hasAriaInvalid);
    const unexposed = mine.filter(
      ({ owners }) => !owners.some(isExposedInvalid) && !(owners.length > 1 && isGroupInvalid),
    );
    if (!isNative && !isExposedInvalid(field) && (unexposed.length || !own.length)) {
      const [words] = unexposed.map(({ text }) => ownText(text)).sort((a, b) => b.length - a.length);
      const sign = words ? `has the error ${quote(words)}` : 'is styled as invalid';
      problems.push({
        rule: 'invalid-not-exposed',
        element,
        message: `${mention(element)} ${sign} but is not exposed as invalid.`,
      });
    }
    if (!own.length && !isNative && !alerted) {
      problems.push({
        rule: 'invalid-without-message',
        element,
        message: `${mention(element)} is marked as invalid, but no text on the page says why.`,
      });
    }
  }

  // Errors that were there before say nothing about a submit that went through.
  const isRefused = (field: Field): boolean => !sent || !field.controls.some((each) => attempt.wereInvalid.has(each));
  const refused = failed.some(isRefused) || (!sent && messages.length > 0);
  // A new page is read out from its top, wherever focus is.
  if (refused && !native.length && !alerted && !attempt.isReturned)
    problems.push(...judgeFocus(attempt, failed, messages));
  const page = attempt.form.ownerDocument;
  problems.push(
    ...[...duplicateIds(page), ...danglingReferences(page)].filter(
      ({ element }) => !attempt.hadIdProblems.has(element),
    ),
  );
  const verdict = {
    problems,
    owesErrors: owesErrors(attempt.form, fields),
    leavesChecksToServer: attempt.form.matches('[method="post" i][novalidate]'),
  };
  if (refused) return { ...verdict, outcome: 'refused' };
  if (native.length || alerted) return { ...verdict, outcome: 'reported' };
  if (sent) return { ...verdict, outcome: 'sent' };
  if (attempt.showsAnswer()) return { ...verdict, outcome: 'accepted' };
  const refusal = silentRefusal(attempt, fields, events);
  if (refusal) return { ...verdict, outcome: 'ignored', problems: [...problems, refusal] };
  return { ...verdict, outcome: 'silent' };
}
