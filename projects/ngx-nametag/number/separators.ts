/** How a locale writes the digits of a number. */
export interface Separators {
  /** Its decimal separator among Latin digits: a point or a comma. */
  readonly decimal: string;
  readonly group?: string;
  /** Whether it writes 12,34,567, as India does. */
  readonly lakhs: boolean;
}

export function separatorsOf(locale: string, options: Intl.NumberFormatOptions): Separators {
  const latin = { ...options, numberingSystem: 'latn', useGrouping: true, minimumFractionDigits: 1 };
  const parts = new Intl.NumberFormat(locale, latin).formatToParts(1234567);
  const find = (wanted: string): string | undefined => parts.find(({ type }) => type === wanted)?.value;
  // Some locales do so for plain numbers and not for money, or the reverse.
  const lakhs = find('integer') === '12' || /^12\D/.test((1234567).toLocaleString(locale, { numberingSystem: 'latn' }));
  return { decimal: find('decimal') === ',' ? ',' : '.', group: find('group'), lakhs };
}

const THOUSANDS = /^[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$/;
const LAKHS = /^[1-9]\d?(\D)(\d\d\1)+\d{3}$/;

function readWith(digits: string, decimal: string, lakhs: boolean): string | undefined {
  const [whole, fraction = '', ...more] = digits.replace('٫', decimal).split(decimal);
  const grouped = /^\d*$/.test(whole) || THOUSANDS.test(whole) || (lakhs && LAKHS.test(whole));
  if (more.length || !grouped || !/^\d*$/.test(fraction) || whole.includes('٫')) return undefined;
  return `${whole.replace(/\D/g, '') || 0}.${fraction || 0}`;
}

/**
 * Turns digits and separators into a JavaScript numeral, or undefined if they have no reading or two.
 * A group separator counts only between whole groups, which is what keeps 7,25 from being 725.
 */
export function numeralOf(digits: string, { decimal, group, lakhs }: Separators): string | undefined {
  const other = decimal === '.' ? ',' : '.';
  const own = readWith(digits, decimal, lakhs);
  if (other === group || !digits.includes(other)) return own;
  // The locale has no use for this mark. In French 7.25 can only be a decimal, but 1.234 can be either.
  const foreign = readWith(digits, other, lakhs);
  return own && foreign ? undefined : (own ?? foreign);
}
