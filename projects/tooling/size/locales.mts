import type { EntryPoint } from '../entry-points.mts';
import { appKeeping, bundle, publicExports } from './bundle.mts';

function sentencesOf(value: unknown): string[] {
  if (typeof value === 'string') return value.length >= 12 && !/["'`\\]/.test(value) ? [value] : [];
  return value && typeof value === 'object' ? Object.values(value).flatMap(sentencesOf) : [];
}

/** Builds an app with one locale, and looks in it for the texts of all the others. */
export async function checkOneLocale(entry: EntryPoint): Promise<string[]> {
  const locales = (await publicExports(entry))
    .map(([name, table]) => ({ name, sentences: sentencesOf(table) }))
    .filter(({ sentences }) => sentences.length);
  if (locales.length < 2) return ['This check cannot read the texts of ngx-nametag/locales.'];

  const [one, ...others] = locales;
  const built = await bundle('one-locale', appKeeping([one.name], entry));
  const code = built.code.replace(/\\u([\dA-F]{4})|\\x([\dA-F]{2})/gi, (_, long, short) =>
    String.fromCharCode(parseInt(long ?? short, 16)),
  );
  if (!one.sentences.some((sentence) => code.includes(sentence)))
    return [`This check cannot see ${one.name} in a bundle.`];
  return others
    .filter(({ sentences }) =>
      sentences.some((sentence) => code.includes(sentence) && !one.sentences.some((own) => own.includes(sentence))),
    )
    .map(({ name }) => `The locale ${one.name} brings in ${name}.`);
}
