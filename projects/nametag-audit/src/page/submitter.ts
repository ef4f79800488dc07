import { controlsOf } from './forms';
import { contains, elementsIn, isExposed, lineage, nameOf } from './wiring';

type Preference = (button: HTMLButtonElement) => number | boolean;

const BUTTON = 'button, input:is([type="submit"], [type="image"], [type="button"]), [role="button"]';
const DOES_OTHER_WORK =
  '[type="reset"], [aria-expanded], [aria-haspopup], [aria-pressed], [aria-controls], [popovertarget], [commandfor]';
const SENDS =
  /submit|send|save|continue|next|sign ?(in|up)|log ?in|register|subscribe|create|apply|confirm|order|book|pay|buy/i;

export function buttonsOf(form: Element): HTMLButtonElement[] {
  const inside = new Set(elementsIn(form));
  const buttons = elementsIn(form.ownerDocument).filter((each) => each.matches(BUTTON)) as HTMLButtonElement[];
  return buttons.filter((button) => (button.form === form || inside.has(button)) && isExposed(button));
}

function saysSend(button: HTMLButtonElement): boolean {
  return SENDS.test(nameOf(button) || button.value || button.innerText);
}

/** How far a design system's classes put the button forward. */
function prominence(button: Element): number {
  const classes = button.getAttribute('class') ?? '';
  return Number(/primary/i.test(classes)) - Number(/secondary|tertiary|danger|warn|[-_]link/i.test(classes));
}

/** Narrows the buttons by each preference in turn. */
function best(buttons: HTMLButtonElement[], preferences: Preference[]): HTMLButtonElement[] {
  return preferences.reduce((left, preference) => {
    const scores = left.map((button) => Number(preference(button)));
    const highest = Math.max(...scores);
    return left.filter((_, index) => scores[index] === highest);
  }, buttons);
}

/** The button that a person would press to send the whole form. */
export function submitterOf(form: Element): Element | undefined {
  const controls = controlsOf(form);
  const order = elementsIn(form.ownerDocument);
  const boxOf = (button: Element): Element =>
    lineage(button).find((box) => controls.some((control) => contains(box, control))) ?? form;
  // A coupon's button shares a box with one field. The form's own shares its box with them all.
  const fieldsServed = (button: Element): number => {
    const box = boxOf(button);
    return controls.filter((control) => contains(box, control)).length;
  };
  const followsFields = (button: Element): boolean =>
    order.indexOf(button) > order.indexOf(controls[controls.length - 1]);

  const buttons = buttonsOf(form);
  const submits = buttons.filter((button) => button.form === form && ['submit', 'image'].includes(button.type));
  if (submits.length) {
    const equals = best(submits, [
      // "Back" and "Save draft" buttons skip validation.
      (button) => !button.formNoValidate,
      fieldsServed,
      followsFields,
      (button) => !button.matches('[formaction], [formmethod]'),
      prominence,
      (button) => button.hasAttribute('type'),
      // Words only part buttons that the markup does not.
      saysSend,
      // A name tells the server that some other button than the usual one was pressed.
      (button) => !button.name,
    ]);
    return equals.find((button) => button.hasAttribute('type')) ?? equals.at(-1);
  }

  // Beside a lone field, a plain button may as well clear it or show a password.
  const endsForm = (button: Element): boolean =>
    !button.matches(DOES_OTHER_WORK) &&
    followsFields(button) &&
    (controls.length > 1 ? fieldsServed(button) === controls.length : contains(boxOf(button), form));
  const plain = buttons.filter((button) => endsForm(button) || saysSend(button));
  return best(plain, [fieldsServed, followsFields, prominence, saysSend]).at(-1);
}
