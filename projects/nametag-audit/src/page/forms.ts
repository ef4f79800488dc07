import { documents } from './frames';
import { CHOICE, controlsIn, elementsIn, isExposed, nameOf } from './wiring';

/** A form's controls, with those that join it from outside by their `form` attribute. */
export function controlsOf(form: Element): Element[] {
  const inside = new Set(elementsIn(form));
  return controlsIn(form.ownerDocument).filter(
    (control) => ((control as HTMLInputElement).form ?? (inside.has(control) && form)) === form,
  );
}

export function allForms(): Element[] {
  return documents()
    .flatMap((each) => elementsIn(each))
    .filter(
      (element) =>
        element.matches('form') ||
        (element.matches('[role="form"]') && !element.querySelector('form') && !element.closest('form')),
    );
}

/** Whether a person could fill the form in now. A modal dialog shuts out everything else. */
export function isReachable(form: Element): boolean {
  const modals = elementsIn(form.ownerDocument).filter((each) => each.matches('dialog:modal'));
  const reachable = modals.length ? modals.flatMap((modal) => elementsIn(modal)) : undefined;
  return controlsOf(form).some((control) => !control.matches(':disabled') && (reachable?.includes(control) ?? true));
}

const SENDS =
  /submit|send|save|continue|next|sign ?(in|up)|log ?in|register|subscribe|create|apply|confirm|order|book/i;

/** The button that a person would press to send the form. */
export function submitterOf(form: Element): Element | undefined {
  const inside = elementsIn(form);
  const buttons = elementsIn(form.ownerDocument).filter(
    (each) =>
      each.matches('button, input:is([type="submit"], [type="image"], [type="button"]), [role="button"]') &&
      ((each as HTMLButtonElement).form === form || inside.includes(each)) &&
      isExposed(each),
  ) as HTMLButtonElement[];
  const says = (button: HTMLButtonElement): boolean => SENDS.test(nameOf(button) || button.value || button.innerText);
  const submits = buttons.filter((button) => button.form === form && ['submit', 'image'].includes(button.type));
  // "Back" and "Save draft" buttons skip validation.
  const validating = submits.filter((button) => !button.formNoValidate);
  return (
    validating.find(says) ??
    validating.find((button) => button.hasAttribute('type')) ??
    validating.at(-1) ??
    submits[0] ??
    buttons.findLast(says)
  );
}

/** Controls that hold text which a person typed. */
export const TYPED = `:is(input, textarea):not(${CHOICE}, [readonly], :disabled, [type="range"], [type="color"])`;

/** Deletes typed text the way a person would, so that a framework's model follows. Choices stay as they are. */
export function clearText(controls: Element[]): void {
  for (const control of controls.filter((each) => each.matches(TYPED))) {
    if (!(control as HTMLInputElement).value) continue;
    // React shadows `value` on the element, and would take a change made through it for its own.
    Reflect.set(Object.getPrototypeOf(control), 'value', '', control);
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}
