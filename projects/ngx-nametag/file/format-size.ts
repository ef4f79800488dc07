const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** A size in decimal units. It rounds down, so that a file of the size that a message states as the limit fits. */
export function formatSize(bytes: number, locale: string): string {
  const power = Math.max(0, Math.min(Math.floor(Math.log10(bytes) / 3), UNITS.length - 1));
  const tenths = Math.floor((bytes * 10) / 1000 ** power);
  const text = (tenths / 10).toLocaleString(locale, {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power ? 'short' : 'long',
  });
  return text.replaceAll(' ', '\u00a0');
}
