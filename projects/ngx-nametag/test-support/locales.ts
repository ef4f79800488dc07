/** Locales that differ in separators, grouping, digits, direction, calendar, date order and month forms. */
export const LOCALES = [
  ...['en-US', 'en-GB', 'en-IN', 'de-DE', 'de-CH', 'de-AT', 'fr-FR', 'fr-CH', 'es-ES', 'pt-BR', 'it', 'nl', 'ca', 'sv'],
  ...['da', 'fi', 'pl', 'cs', 'ru', 'uk', 'el', 'hu', 'lt', 'tr', 'ar', 'ar-EG', 'ar-SA', 'ar-SY', 'fa', 'he', 'ur'],
  ...['hi', 'mr', 'bn', 'my', 'th', 'vi', 'ja', 'zh', 'ko'],
];
