import { Signal, signal, untracked } from '@angular/core';
import { FormControl } from '@angular/forms';

const links = new WeakMap<FormControl, Signal<object>>();

/**
 * Follows a control that no forms directive binds, `emitEvent: false` included. The signal notifies
 * whenever the control may have changed, and holds a new object once the value has been set.
 *
 * A control's callbacks cannot be removed, so each has one signal, which knows nothing of any field.
 */
export function linkTo(control: FormControl): Signal<object> {
  if (!links.has(control)) {
    const link = signal({}, { equal: () => false });
    const notify = (): void => untracked(() => link.set(link()));
    links.set(control, link);
    control.events.subscribe(notify);
    control.registerOnDisabledChange(notify);
    control.registerOnChange(() => link.set({}));
  }
  return links.get(control) as Signal<object>;
}
