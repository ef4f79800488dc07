import type { FieldState } from '@angular/forms/signals';
import { Baseline } from './baseline';

/** By field of Signal Forms, so that a control which moves between rows never takes one's value to another. */
const baselines = /* @__PURE__ */ new WeakMap<object, Baseline>();

/** Signal Forms calls such a field valid, untouched and pristine, whatever has happened to it. */
export function isExempt(state: FieldState<unknown>): boolean {
  return state.hidden() || state.disabled() || state.readonly();
}

export function hasBaseline(state: FieldState<unknown>): boolean {
  return baselines.has(state);
}

export function baselineOf(state: FieldState<unknown>): Baseline {
  const baseline = baselines.get(state) ?? new Baseline(state.controlValue());
  baselines.set(state, baseline);
  return baseline;
}

/** Call it at each render, and before the baseline is used: the app may have written since. */
export function followBaseline(state: FieldState<unknown>): void {
  baselineOf(state).observe(state.controlValue(), state.dirty() || isExempt(state));
}

export function resetToBaseline(state: FieldState<unknown>): void {
  followBaseline(state);
  state.reset(baselineOf(state).value);
}

/**
 * Tells an edit of a native element from a write by the app. Call it in the capture phase of the
 * `input` event: Angular's own listener takes the edit, and zone.js renders after each listener.
 */
export function noteNativeEdit(state: FieldState<unknown>, element: EventTarget): void {
  followBaseline(state);
  const baseline = baselineOf(state);
  const { value } = baseline;
  const keep = (): void => {
    followBaseline(state);
    baseline.value = value;
  };
  // A listener that is added now runs after Angular's.
  element.addEventListener('input', keep, { once: true });
}
