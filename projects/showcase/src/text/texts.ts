import { ar } from './ar';
import { de } from './de';
import { en, type Text } from './en';

export const TEXTS = { en, de, ar } satisfies Record<string, Text>;

export type LanguageCode = keyof typeof TEXTS;

/** The language that an address asks for with `?lang=`. */
export function languageOf(address: string): LanguageCode {
  const code = new URLSearchParams(address.split(/[?#]/)[1]).get('lang') ?? '';
  return Object.hasOwn(TEXTS, code) ? (code as LanguageCode) : 'en';
}
