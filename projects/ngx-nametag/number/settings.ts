import { report } from 'ngx-nametag/internal';
import { NumberNotation } from './notation';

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

/** The notation for a format, or a plain one if `Intl` refuses that format. */
export function notationFor(locale: string, format: Intl.NumberFormatOptions, host: Node): NumberNotation {
  try {
    if (typeof format !== 'object') throw new TypeError('It must be an object of Intl.NumberFormat options.');
    return new NumberNotation(locale, format);
  } catch (error) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      report(403, host, `The format ${JSON.stringify(format)} is ignored. ${(error as Error).message}`);
    }
    // Without its style, a percentage would be stored 100 times too large.
    return new NumberNotation(locale, format.style === 'percent' ? { style: 'percent' } : {});
  }
}
