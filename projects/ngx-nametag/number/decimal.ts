/** `units` × 10 ** `exponent`, exactly. */
interface Decimal {
  readonly units: bigint;
  readonly exponent: number;
}

/** Takes a numeral as JavaScript writes it: `-1.5`, `1e-7`. */
function decimalOf(numeral: string | number): Decimal {
  const [mantissa, power = 0] = `${numeral}`.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = whole + fraction;
  const significant = digits.replace(/0+$/, '');
  if (!/\d/.test(significant)) return { units: 0n, exponent: 0 };
  return { units: BigInt(significant), exponent: +power - fraction.length + digits.length - significant.length };
}

/** The number that a numeral stands for, or undefined if the nearest double would be written as another. */
export function exactNumber(numeral: string): number | undefined {
  const value = +numeral;
  if (!Number.isFinite(value)) return undefined;
  const [wanted, held] = [decimalOf(numeral), decimalOf(value)];
  return wanted.units === held.units && wanted.exponent === held.exponent ? value || 0 : undefined;
}

/** The power of ten of a number's last digit that is not zero: -2 for 1.25. */
export function lastPlace(value: number): number {
  return value ? decimalOf(value).exponent : Infinity;
}

export interface Steps {
  readonly step: number;
  readonly min?: number;
  readonly max?: number;
}

/**
 * Moves `count` steps up, or down if it is negative, along the multiples of `step` from `min` or
 * zero. It stops at a limit, and never moves against its direction. No value counts as zero.
 */
export function stepFrom(value: number | null, count: number, { step, min, max }: Steps): number {
  const decimals = [value ?? 0, step, min ?? 0].map(decimalOf);
  const exponent = Math.min(...decimals.map((decimal) => decimal.exponent));
  const [from, size, base] = decimals.map((decimal) => decimal.units * 10n ** BigInt(decimal.exponent - exponent));
  const past = (((from - base) % size) + size) % size;
  const start = from - past + (past && count < 0 ? size : 0n);
  const stepped = exactNumber(`${start + BigInt(count) * size}e${exponent}`) ?? value ?? 0;
  const next = Math.min(Math.max(stepped, min ?? -Infinity), max ?? Infinity);
  return value !== null && (next - value) * count < 0 ? value : next;
}
