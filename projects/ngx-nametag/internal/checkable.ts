import { inject } from '@angular/core';
import { setAttribute } from 'ngx-nametag/helpers';
import { Field } from './core';

interface CheckableState {
  readonly name: string | undefined;
  /** What it posts. */
  readonly value?: unknown;
  readonly checked: boolean;
}

const cancel = (): boolean => false;

/** Draws the native checkbox or radio of the control that is being created. */
export class Checkable {
  private readonly field = inject(Field);
  /** The state, and the count of redraws, for which `checked` was last written. */
  private drawn = '';

  draw({ name, value, checked }: CheckableState): void {
    const { field } = this;
    const input = field.element as HTMLInputElement;
    // The name comes first: checking a radio unchecks the others of whatever name it has then.
    setAttribute(input, 'name', name);
    // An object has no text to post.
    if (value === undefined || typeof value === 'object') input.removeAttribute('value');
    else input.value = String(value);
    input.toggleAttribute('disabled', field.disabled());
    // ARIA has this state for a radio's group, and not for the radio.
    setAttribute(input, 'aria-readonly', field.value && field.readonly());
    // Only when there is a reason: zone.js may render between a click and its `change` event, and
    // writing the old state then would undo the click.
    const drawn = [checked, name, field.redraws(), field.group?.redraws()].join();
    if (drawn !== this.drawn && !field.earlyEntries) {
      input.checked = checked;
      this.drawn = drawn;
    }
    // Native `readonly` does nothing here. A cancelled click covers the label, Space and the arrow keys.
    input.onclick = field.readonly() ? cancel : null;
  }
}
