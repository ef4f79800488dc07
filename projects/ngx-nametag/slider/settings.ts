import { report } from 'ngx-nametag/helpers';
import { usable } from 'ngx-nametag/internal';
import { Scale, decimalsOf } from './scale';

/** Those of a native range input. */
const DEFAULTS: Scale = { min: 0, max: 100, step: 1 };
/** As many as `Intl` writes for a plain number. */
const USUAL_DECIMALS = 3;

/** The scale for a slider's inputs. One that cannot be used is left at its default. */
export function scaleFor(inputs: Partial<Scale>, host: Node): Scale {
  const min = usable('min', inputs.min, host) ?? DEFAULTS.min;
  const max = usable('max', inputs.max, host) ?? DEFAULTS.max;
  const step = usable('step', inputs.step, host) ?? DEFAULTS.step;
  if (max >= min) return { min, max, step };
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    report(404, host, `max is ${max}, which is less than min, so the slider can only stand at ${min}.`);
  }
  return { min, max: min, step };
}

/** Writes a slider's values. Unless the format says how to round, no two stops look the same. */
export function formatterFor(
  locale: string,
  format: Intl.NumberFormatOptions,
  { min, step }: Scale,
  host: Node,
): Intl.NumberFormat {
  const maximumFractionDigits = Math.max(USUAL_DECIMALS, decimalsOf(min), decimalsOf(step));
  const isRounded = Object.keys(format).some((option) => /Digits$|^notation$|^currency$/.test(option));
  try {
    return new Intl.NumberFormat(locale, isRounded ? format : { ...format, maximumFractionDigits });
  } catch (error) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      report(403, host, `The format ${JSON.stringify(format)} is ignored. ${(error as Error).message}`);
    }
    return new Intl.NumberFormat(locale, { maximumFractionDigits });
  }
}
