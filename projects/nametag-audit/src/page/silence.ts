import type { Attempt, Events } from './attempt';
import { buttonsOf } from './submitter';
import { Field, Problem, faceOf, isEmpty, isRequired, labelsOf } from './wiring';

function needsAnswer(field: Field): boolean {
  // The star is often hidden from screen readers, and so is no part of the name.
  const hasStar = labelsOf(faceOf(field)).some((label) => /^\s*\*|\*\s*:?\s*$/.test(label.textContent ?? ''));
  return isEmpty(field) && !field.controls[0].matches(':disabled, [readonly]') && (isRequired(field) || hasStar);
}

/** Whether the markup, or Angular's class, says that the form is not valid as it stands. */
export function owesErrors(form: Element, fields: Field[]): boolean {
  return fields.some(needsAnswer) || form.matches('.ng-invalid');
}

/** Whether a person would have submitted the form in the way that the attempt did. */
function isFairTry(attempt: Attempt, fields: Field[]): boolean {
  const { submitter, form } = attempt;
  if (!submitter) return attempt.wasHeard() && fields.length === 1;
  if (submitter.matches('[aria-disabled="true"], [formnovalidate]')) return false;
  return attempt.wasHeard() || submitter.matches('[type="submit"]') || buttonsOf(form).length === 1;
}

/** The problem with a form that showed no answer, if it is plain that it turned the submit down. */
export function silentRefusal(attempt: Attempt, fields: Field[], { asked, rejected }: Events): Problem | undefined {
  const isRefusedInPage = !asked && owesErrors(attempt.form, fields) && isFairTry(attempt, fields);
  if (!rejected && !isRefusedInPage) return undefined;
  const message = 'The empty form is not accepted, but nothing on the page says so.';
  return { rule: 'silent-refusal', element: attempt.form, message };
}
