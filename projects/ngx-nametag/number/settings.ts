import { report } from 'ngx-nametag/helpers';
import { NumberNotation } from './notation';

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
