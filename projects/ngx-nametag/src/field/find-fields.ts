import { containerOf, rootOf } from 'ngx-nametag/helpers';
import { Field } from './field';

/** Matches the host or the control of every field. */
export const FIELD_NODES = '.nt-field, .nt-control, .nt-fieldset';

/** The fields that are rendered inside an element. */
export function fieldsIn(container: Element): Field[] {
  return toFields(container.querySelectorAll(FIELD_NODES));
}

/** The fields around a node, from the innermost out, across shadow roots. */
export function fieldsAround(start: Node | null): Field[] {
  const nodes: Node[] = [];
  for (let node = start; node; node = node.parentNode ?? (node as ShadowRoot).host) nodes.push(node);
  return toFields(nodes);
}

/** Whether a field answers for a value. An option leaves that to its group. */
export function holdsValue(field: Field): boolean {
  return !!field.value && !field.group;
}

/** The form of a field's native control, which a `form` attribute may name. */
export function formOf({ element, host }: Field): HTMLFormElement | null | undefined {
  return (element as HTMLInputElement | undefined)?.form ?? containerOf(element ?? host)?.closest('form');
}

/** The fields that hold the values of a form, as HTML sees it. */
export function fieldsOfForm(form: HTMLFormElement): Field[] {
  const joined = rootOf(form).querySelectorAll('[form]');
  const fields = toFields([...Array.from(form.querySelectorAll(FIELD_NODES)), ...Array.from(joined)]);
  return fields.filter((field) => holdsValue(field) && formOf(field) === form);
}

function toFields(nodes: ArrayLike<Node>): Field[] {
  return [...new Set(Array.from(nodes).flatMap((node) => Field.at(node) ?? []))];
}
