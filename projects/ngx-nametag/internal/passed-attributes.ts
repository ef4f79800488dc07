import { report } from 'ngx-nametag/helpers';
import { Field } from './core';

export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

const NAME = /^[a-z][\w.:-]*$/i;
const MANAGED =
  /^(on.*|id|class|style|role|type|name|value|aria-(label|labelledby|describedby|invalid|required|readonly))$/i;

/** Marks a grid that stands in for an input. Its tab stop moves, so its control sees to `tabindex`. */
const GRID = 'data-nt-grid';

/** What an author wants on a control's native inputs. */
interface Wanted {
  readonly tabindex?: string | number | null;
  readonly autofocus: boolean;
  readonly inputAttributes?: Attributes | null;
}

/**
 * Puts attributes on a control's native input, or on each of a group's. Call it once those are rendered.
 *
 * @param written The names that the last call returned.
 */
export function passAttributes(
  field: Field,
  { tabindex, autofocus, inputAttributes }: Wanted,
  written: string[] = [],
): string[] {
  const allowed = Object.entries(inputAttributes ?? {}).filter(([name]) => isAllowed(name, field));
  const attributes: Attributes = { ...Object.fromEntries(allowed), tabindex, autofocus: autofocus ? '' : null };
  const names = Object.keys(attributes).filter((name) => attributes[name] != null);
  inputsOf(field).forEach((input, i) => {
    if (autofocus && !i && !field.isServer && !input.hasAttribute('autofocus'))
      queueMicrotask(() => focusIfIdle(field));
    for (const name of new Set([...written, ...names])) {
      if (name === 'tabindex' && input.hasAttribute(GRID)) continue;
      const text = `${attributes[name]}`;
      if (!names.includes(name) || (i && name === 'autofocus')) input.removeAttribute(name);
      else if (input.getAttribute(name) !== text) input.setAttribute(name, text);
    }
  });
  return names;
}

function isAllowed(name: string, { control, host }: Field): boolean {
  const isFree = NAME.test(name) && !MANAGED.test(name) && !(name.toLowerCase() in (control as object));
  if (!isFree && (typeof ngDevMode === 'undefined' || ngDevMode)) {
    report(
      111,
      host,
      `inputAttributes leaves out "${name}", which is an event handler, no attribute's name, or one that the field ` +
        "manages. Use the control's input of that name, or listen on the control.",
    );
  }
  return isFree;
}

/** Without those of a field that an option reveals. */
function inputsOf(field: Field): Element[] {
  const element = field.element as HTMLElement;
  if (element !== field.host) return [element];
  return Array.from(element.querySelectorAll(`input:not([type="hidden"]), [${GRID}]`)).filter((input) => {
    const owner = Field.at(input.closest('.nt-field') as Element);
    return owner === field || owner?.group === field;
  });
}

/** A browser only looks for `autofocus` when an element is inserted, and in a dialog that opens. */
function focusIfIdle({ control, host }: Field): void {
  const { activeElement, body } = host.ownerDocument;
  if (activeElement === body) control?.focus();
}
