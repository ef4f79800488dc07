import { effect, untracked } from '@angular/core';
import { onLeaving } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { baselineOf, followBaseline } from '../binding/field-baselines';
import { isTree } from '../binding/models';
import { isInForm } from '../binding/signal-binding';

/**
 * Tells a person's edit of a component or a group from a write by the app, so that a native reset
 * undoes it under Signal Forms. No one event tells, so any change counts while the person is in the
 * control. Call it in an injection context.
 */
export function noteComponentEdits(host: HTMLElement, models: () => readonly Model[]): void {
  /** What a reset went back to when the person came in. */
  let onEntry: { readonly model: Model; readonly value: unknown } | undefined;

  const follow = (): typeof onEntry => {
    const model = models().find(isTree);
    if (!model || !isInForm(model())) return undefined;
    followBaseline(model());
    const baseline = baselineOf(model());
    if (onEntry?.model === model && model().dirty()) baseline.value = onEntry.value;
    return { model, value: baseline.value };
  };
  const enter = (): void => {
    onEntry = untracked(follow);
  };

  // Safari gives no focus to a radio or a button that is clicked.
  for (const type of ['focusin', 'click']) host.addEventListener(type, enter, true);
  onLeaving(host, () => {
    follow();
    onEntry = undefined;
  });
  effect(() => {
    const now = follow();
    if (onEntry) onEntry = now;
  });
}
