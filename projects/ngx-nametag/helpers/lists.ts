/** Shared, so that "nothing" costs no allocation and compares equal. */
export const NONE: readonly never[] = [];

/** For a signal of a list, whose readers should not run again for an equal one. */
export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, i) => Object.is(item, b[i]));
}
