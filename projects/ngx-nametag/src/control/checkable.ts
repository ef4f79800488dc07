import { setAttribute } from '../field/dom';
import { Field } from '../field/field-registry';

/** Draws a native checkbox or radio. */
export function drawCheckable(field: Field, name: string | undefined, value: unknown, checked: boolean): void {
  const input = field.element as HTMLInputElement;
  // The name comes first: checking a radio unchecks the others of whatever name it has then.
  setAttribute(input, 'name', name);
  // An object has no text to post.
  if (value === undefined || typeof value === 'object') input.removeAttribute('value');
  else input.value = String(value);
  input.toggleAttribute('disabled', field.disabled());
  // ARIA has this state for a radio's group, and not for the radio.
  setAttribute(input, 'aria-readonly', field.state && field.readonly());
  // Only when there is a reason: zone.js may render between a click and its `change` event, and
  // writing the old state then would undo the click.
  const drawn = [checked, name, field.redraws, field.group?.redraws].join();
  if (drawn !== field.drawn && !field.earlyEntries) {
    input.checked = checked;
    field.drawn = drawn;
  }
  // Native `readonly` does nothing here. A cancelled click covers the label, Space and the arrow keys.
  input.onclick = field.readonly() ? (): boolean => false : null;
}
