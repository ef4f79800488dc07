import { plainText } from 'ngx-nametag/internal';

/** What people write for a currency, and `Intl` does not. A Japanese or Korean keyboard's sign is a backslash. */
const EVERYDAY_NAMES: Record<string, string | undefined> = {
  AED: 'dh dhs درهم',
  BRL: 'real reais',
  CHF: 'fr sfr franken',
  CNY: '元 圆 块 块钱 rmb',
  EGP: 'le جنيه',
  EUR: '欧元 евро',
  HKD: '元 蚊',
  ILS: 'ש"ח ש״ח שח nis',
  INR: 'rs रु',
  JPY: '円 \\',
  KRW: '원 \\',
  PKR: 'روپے',
  PLN: 'zl',
  RUB: 'р руб рубль рубля рублей',
  SAR: 'sr ريال',
  THB: 'บาท',
  TRY: 'tl',
  TWD: '元 圓 塊 ntd',
  UAH: 'грн',
  VND: 'đ vnđ đồng',
};

function currencyText(currency: string, locale: string, currencyDisplay: 'name' | 'narrowSymbol', amount = 2): string {
  const format = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    currencyDisplay,
    maximumFractionDigits: 0,
  });
  return plainText(format.formatToParts(amount).find(({ type }) => type === 'currency')?.value ?? '');
}

/** More ways to write a currency: US$, $US, USD $, C$, "dollars" and 元. */
export function everydayNames(currency: string, locale: string): string[] {
  const symbol = currencyText(currency, locale, 'narrowSymbol');
  // A code starts with its country's.
  const countries = [currency, currency.slice(0, 2), currency[0]];
  const qualified = /^\p{Sc}$/u.test(symbol)
    ? countries.flatMap((country) => [country + symbol, symbol + country])
    : [];
  // In English, the last word of the name is the unit.
  const units = [1, 2].map((amount) => currencyText(currency, 'en', 'name', amount).replace(/.* /, ''));
  const names = EVERYDAY_NAMES[currency]?.split(' ') ?? [];
  return [...qualified, ...units, ...names, ...names.map((name) => `${name}.`)];
}

const namesByLocale = new Map<string, Set<string>>();

/** Whether text is the sign, the code or the name of any currency. */
export function isCurrency(text: string, locale: string): boolean {
  if (/^[a-z ]*\p{Sc}[a-z ]*$/iu.test(text)) return true;
  const names = namesByLocale.get(locale) ?? allNames(locale);
  namesByLocale.set(locale, names);
  const name = text.toLowerCase().replace(/\.$/, '');
  // One Latin letter is more likely a slip, or the k of 5k, than the sign of the kwacha.
  return !/^[a-z]$/.test(name) && (names.has(name) || names.has(name.replace(/s$/, '')));
}

function allNames(locale: string): Set<string> {
  const [own, english] = [locale, 'en'].map((language) => new Intl.DisplayNames(language, { type: 'currency' }));
  const names = Intl.supportedValuesOf('currency').flatMap((currency) => [
    currency,
    currencyText(currency, locale, 'narrowSymbol'),
    own.of(currency) ?? '',
    english.of(currency) ?? '',
    english.of(currency)?.replace(/.* /, '') ?? '',
    ...(EVERYDAY_NAMES[currency]?.split(' ') ?? []),
  ]);
  return new Set(names.map((name) => name.toLowerCase()));
}

/** Takes away what only amounts have: the brackets of a debt, and the dash that ends a round price, as in "12,-". */
export function plainAmount(text: string): { text: string; bracketed: boolean } {
  const brackets = /^([^\d(]*)\((.*\d.*)\)([^\d)]*)$/.exec(text);
  const inside = brackets ? brackets.slice(1).join('') : text;
  return { text: inside.replace(/(?<=\d)[.,:/]--?(?=\D*$)/, ''), bracketed: !!brackets };
}
