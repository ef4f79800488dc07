import { report } from 'ngx-nametag/helpers';

/** Attributes arrive as text. Anything that is not a number becomes NaN, for `usable` to report. */
export function optionalNumber(value: unknown): number | undefined {
  if (value == null || value === '') return undefined;
  return typeof value === 'number' || typeof value === 'string' ? +value : NaN;
}

/** A limit or a step, unless it cannot be used. */
export function usable(name: 'min' | 'max' | 'step', value: number | undefined, host: Node): number | undefined {
  if (value === undefined || (Number.isFinite(value) && (name !== 'step' || value > 0))) return value;
  // An infinite limit is a way to say that there is none.
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && (name === 'step' || Number.isNaN(value))) {
    report(404, host, `${name} is ignored: it must be a number${name === 'step' ? ' above 0' : ''}, and is ${value}.`);
  }
  return undefined;
}
