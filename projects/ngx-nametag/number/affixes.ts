import { plainText } from 'ngx-nametag/internal';
import { everydayNames } from './money';

/** Between them, these take every plural form of every language. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 7, 11, 21, 100, 1e6, 0.5, 1.5];

/** The ways to write one currency or unit: € and EUR; km and kilometres. */
function spellingsOf(options: Intl.NumberFormatOptions): Intl.NumberFormatOptions[] {
  if (options.style === 'currency') {
    const displays = ['symbol', 'narrowSymbol', 'code', 'name'] as const;
    return displays.map((currencyDisplay) => ({ ...options, currencyDisplay }));
  }
  const displays = ['short', 'narrow', 'long'] as const;
  return options.style === 'unit' ? displays.map((unitDisplay) => ({ ...options, unitDisplay })) : [options];
}

/**
 * Returns a test of whether text beside a number is the format's own currency, unit or percent
 * sign, in the locale's language or in English. Any other, such as mm in a field of metres, is not.
 */
export function affixTest(locale: string, options: Intl.NumberFormatOptions): (text: string) => boolean {
  // Mb is not MB.
  const caseMatters = /bit|byte/.test(options.unit ?? '');
  const fold = (text: string): string =>
    (caseMatters ? text : text.toLowerCase()).replace(/ /g, '').replace('٪', '%').replace('’', "'");
  const learn = (language: string): Set<string> => {
    const texts = spellingsOf(options).flatMap((spelling) => {
      const digits = { numberingSystem: 'latn', minimumFractionDigits: 0, maximumFractionDigits: 1 };
      return PLURAL_SAMPLES.map(new Intl.NumberFormat(language, { ...spelling, ...digits }).format);
    });
    const affixes = texts.flatMap((text) => plainText(text).split(/\d(?:.*\d)?/));
    const everyday = options.currency ? everydayNames(options.currency, language) : [];
    return new Set([...affixes, ...everyday].map(fold));
  };
  let own: Set<string> | undefined;
  let english: Set<string> | undefined;
  return (text) => {
    if (!text) return true;
    const folded = fold(text);
    own ??= learn(locale);
    if (own.has(folded)) return true;
    english ??= learn('en');
    return english.has(folded);
  };
}
