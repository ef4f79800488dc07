import { documents } from './frames';
import { CHOICE, contains, controlsIn, elementsIn } from './wiring';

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

/** The open dialogs that shut out the rest of their document. */
export function modalDialogs(): Element[] {
  return documents().flatMap((each) => elementsIn(each).filter((element) => element.matches('dialog:modal')));
}

export function isBehind(dialogs: Element[], element: Element): boolean {
  const own = dialogs.filter((dialog) => dialog.ownerDocument === element.ownerDocument);
  if (own.length && !own.some((dialog) => contains(dialog, element))) return true;
  const frame = element.ownerDocument.defaultView?.frameElement;
  return !!frame && isBehind(dialogs, frame);
}

/** Whether a person could fill the form in now. */
export function isReachable(form: Element): boolean {
  const modals = modalDialogs();
  return controlsOf(form).some((control) => !control.matches(':disabled') && !isBehind(modals, control));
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
