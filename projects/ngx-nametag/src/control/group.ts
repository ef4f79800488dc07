import { pageOrder } from '../field/dom';
import { Field } from '../field/field-registry';

/** The native inputs of a group's enabled options, in page order. */
export function optionInputs(group: Field): HTMLInputElement[] {
  return [...group.page.fields]
    .filter((field) => field.group === group && field.host.isConnected && !field.disabled())
    .map((field) => field.element as HTMLInputElement)
    .sort(pageOrder);
}

/** Whether a `focusout` takes focus out of the element that listens to it. */
export function leavesGroup({ target, currentTarget, relatedTarget }: FocusEvent): boolean {
  // When it is the window that loses focus, as to a file picker, the element keeps its own.
  const node = target as Node;
  if (!node.ownerDocument?.hasFocus() && (node.getRootNode() as Document).activeElement === node) return false;
  return !(currentTarget as Element).contains(relatedTarget as Node | null);
}
