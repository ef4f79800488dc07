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
  linksOf,
  mention,
  neighboursOf,
  ownText,
  quote,
  referenced,
  summariesAmong,
  textOf,
  textsIn,
  CHOICE,
  lineage,
  isRendered,
} from './wiring';

/** Whether the form shows that someone has been here before: it came back from a server with their entries. */
function hasHistory(fields: Field[]): boolean {
  return fields.some((field) => {
    const [control] = field.controls;
    const isTyped =
      control.matches('input, textarea') &&
      !control.matches(`${CHOICE}, [readonly], :disabled, [type="range"], [type="color"]`);
    return !isEmpty(field) && (isTyped || isMarkedInvalid(field));
  });
}

/** Errors on empty fields, in a page that nobody has touched. */
export function prematureErrors(page: Document): Problem[] {
  const fields = fieldsOf(controlsIn(page));
  if (!fields.length || /^\s*error\s*:/i.test(page.title)) return [];
  const texts = textsIn(page);
  if (summariesAmong(texts.filter(isMarkedError), fields).length) return [];
  const errors = texts.filter(isMarkedError).map((text) => ({ text, ...neighboursOf(text, fields) }));
  const allLinks = fields.flatMap(linksOf);
  const isBanner = ({ text, near, box }: (typeof errors)[number]): boolean =>
    !isLinked(text, allLinks) && (near.length > 1 || !!box?.matches('main, body'));
  const isAlert = (text: Element): boolean => !!text.closest('[role="alert"]');
  const hasAlertedSummary = summariesAmong(texts.filter(isAlert), fields).length > 0;
  if (hasAlertedSummary || errors.some((error) => isBanner(error) && isAlert(error.text))) return [];

  const forms = groupBy(fields, ({ controls }) => lineage(controls[0]).find((each) => each.matches('form')));
  const untouched = Array.from(forms.values())
    .filter((own) => !hasHistory(own))
    .flat();
  return untouched.filter(isEmpty).flatMap((field) => {
    const links = linksOf(field);
    const shown = errors.find(({ text, near, box }) =>
      isLinked(text, links)
        ? near.includes(field)
        : near.length === 1 && near[0] === field && !box?.matches('form, main, body'),
    );
    // A hidden element is still read out when aria-describedby names it.
    const unseen = [...field.controls, faceOf(field)]
      .flatMap((control) => referenced(control, 'aria-describedby'))
      .find((each) => !isRendered(each) && textOf(each) && elementsIn(each).some(isMarkedError));
    const fault =
      (isMarkedInvalid(field) && 'is exposed as invalid') ||
      (shown && `shows the error ${quote(ownText(shown.text))}`) ||
      (unseen && `is described by the hidden error ${quote(textOf(unseen))}`);
    const element = faceOf(field);
    return fault
      ? [{ rule: 'premature-error', element, message: `${mention(element)} ${fault} before anyone has touched it.` }]
      : [];
  });
}
