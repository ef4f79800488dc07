import { plainText } from 'ngx-nametag/internal';
import { PARTS, Part, gregorian } from './calendar';

/** One way in which a locale writes a date in numbers. */
export interface Pattern {
  readonly order: readonly Part[];
  /** The text before each part, and after the last. */
  readonly literals: readonly string[];
  readonly hasWeekday: boolean;
}

export const ISO_ORDER: readonly Part[] = ['year', 'month', 'day'];

const NUMERIC_STYLES: Intl.DateTimeFormatOptions[] = [
  { day: '2-digit', month: '2-digit', year: 'numeric' },
  {},
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { weekday: 'short', day: 'numeric', month: 'numeric', year: 'numeric' },
];

function patternOf(parts: Intl.DateTimeFormatPart[]): Pattern {
  const isPart = (type: string): type is Part => PARTS.some((part) => part === type);
  const types = parts.map(({ type }) => type);
  const literals = parts.map(({ type, value }) => (isPart(type) ? '|' : value)).join('');
  return {
    order: types.filter(isPart),
    literals: plainText(literals).split('|'),
    hasWeekday: types.includes('weekday'),
  };
}

/** Every pattern of numbers with a four-digit year that `Intl` has for a locale. A few locales have two orders. */
export function patternsOf(locale: string): Pattern[] {
  const isNumeric = ({ type, value }: Intl.DateTimeFormatPart): boolean =>
    type === 'year' ? value.length === 4 : type !== 'month' || /^\d+$/.test(value);
  return NUMERIC_STYLES.map((style) => gregorian(locale, { ...style, numberingSystem: 'latn' }).formatToParts(0))
    .filter((parts) => parts.every(isNumeric))
    .map(patternOf);
}

/** The orders that three numbers may be in, going by the year's place and by what follows the first of them. */
export function ordersFor(patterns: readonly Pattern[], yearFirst: boolean, separator: string): (readonly Part[])[] {
  const placed = patterns.filter(({ order }) => (order[0] === 'year') === yearFirst);
  const alike = placed.filter(({ literals }) => literals[1].trim() === separator.trim());
  const orders = (alike.length ? alike : placed).map(({ order }) => order);
  // Kyrgyz and Uyghur write year, day, month, which looks just like YYYY-MM-DD.
  if (yearFirst) return [...orders, ISO_ORDER];
  // A locale that always puts the year first has nothing to say about this order.
  return orders.length ? orders : [PARTS, ['month', 'day', 'year']];
}
