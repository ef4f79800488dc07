import type { NtValidationError } from 'ngx-nametag';

/** Where a slider can stop. */
export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** Sums of decimal fractions are off by far less than this share of a step, and a real difference by far more. */
const TOLERANCE = 1e-6;

/** The numbers in a model: none if it is empty, and undefined if it holds something that a slider cannot. */
export function numbersIn(value: unknown, range: boolean): readonly number[] | undefined {
  if (value == null || value === '') return [];
  if (!range) return Number.isFinite(value) ? [value as number] : undefined;
  if (!Array.isArray(value)) return undefined;
  const isPair = value.length === 2 && value.every(Number.isFinite) && value[0] <= value[1];
  return isPair ? value : undefined;
}

/** Where a native range input puts its thumb for a value. */
export function nearestStop(value: number, { min, max, step }: Scale): number {
  const last = Math.floor((max - min) / step + TOLERANCE);
  const count = Math.min(Math.max(Math.round((value - min) / step), 0), last);
  // Rounding to the decimals of the scale undoes the error of binary fractions: 3 × 0.1 is 0.3.
  const decimals = Math.max(decimalsOf(min), decimalsOf(step));
  return Number((min + count * step).toFixed(decimals));
}

/**
 * The values after one thumb is moved. It stops at the other thumb, whose value stays as it is, even off the scale,
 * for as long as the two are in order.
 */
export function moveThumb(values: readonly number[], index: number, position: number, scale: Scale): number[] {
  const stop = nearestStop(position, scale);
  if (values.length === 1) return [stop];
  if (index === 0) {
    const start = Math.min(stop, nearestStop(values[1], scale));
    return [start, Math.max(start, values[1])];
  }
  const end = Math.max(stop, nearestStop(values[0], scale));
  return [Math.min(end, values[0]), end];
}

/** How far along the track a stop is, from 0 to 1. */
export function shareOf(stop: number, { min, max }: Scale): number {
  return max > min ? (stop - min) / (max - min) : 0;
}

/** Why the slider cannot stand at a value, if it cannot. */
export function scaleError(value: number, scale: Scale): NtValidationError | undefined {
  const { min, max, step } = scale;
  const slack = step * TOLERANCE;
  if (value < min - slack) return { kind: 'min', min, actual: value };
  if (value > max + slack) return { kind: 'max', max, actual: value };
  const nearest = nearestStop(value, scale);
  return Math.abs(value - nearest) > slack ? { kind: 'sliderStep', nearest, actual: value } : undefined;
}

/** How many digits follow the point, up to the most that `toFixed` and `Intl` both take. */
export function decimalsOf(value: number): number {
  const [mantissa, exponent] = value.toExponential().split('e');
  const digits = mantissa.split('.')[1]?.length ?? 0;
  return Math.min(Math.max(digits - Number(exponent), 0), 20);
}
