import { expect, open, test } from './support';

/** Runs in the page. `Intl` has no list of its locales, so this asks it about every language, script and region. */
function knownLocales(): string[] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const triples = pairs.flatMap((pair) => letters.map((third) => pair + third));
  const resolve = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale;
  const refine = (tags, subtags) => [
    ...new Set<string>([...tags, ...tags.flatMap((tag) => subtags.map((subtag) => resolve(`${tag}-${subtag}`)))]),
  ];
  const languages = Intl.DateTimeFormat.supportedLocalesOf([...pairs, ...triples]).filter((tag) => !tag.includes('-'));
  const scripts = ['Arab', 'Cyrl', 'Deva', 'Guru', 'Hans', 'Hant', 'Latn'];
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const regions = [...pairs.map((pair) => pair.toUpperCase()), '001', '150', '419'].filter((code) => names.of(code));
  return refine(refine(languages, scripts), regions);
}

/** Runs in the page. Each of twelve days falls in another month and year, and most could be read with day and month swapped. */
function survey(locales: string[]) {
  const numeric = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
  const styles: Intl.DateTimeFormatOptions[] = [
    {},
    ...(['short', 'medium', 'long', 'full'] as const).flatMap((style) => [
      { dateStyle: style },
      { dateStyle: style, timeStyle: style },
    ]),
    { ...numeric, month: '2-digit', day: '2-digit' },
    { ...numeric, weekday: 'short' },
    { ...numeric, weekday: 'short', month: 'short' },
    { ...numeric, hour: 'numeric', minute: 'numeric', second: 'numeric' },
  ];
  const dates = Array.from({ length: 12 }, (_, i) => new Date(Date.UTC(1965 + i * 7, i, [3, 25, 11, 1][i % 4], i, 5)));
  const result = { written: 0, misread: [] as string[], refused: [] as string[] };
  for (const locale of locales) {
    const notation = new window['DateNotation'](locale);
    for (const style of styles) {
      const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'Asia/Kolkata' });
      if ([...format.formatToParts(dates[0]).find(({ type }) => type === 'year')!.value].length < 4) continue;
      for (const date of dates) {
        const text = format.format(date);
        const { value } = notation.read({ day: text, month: '', year: '' });
        result.written++;
        if (value !== date.toISOString().slice(0, 10))
          (value ? result.misread : result.refused).push(`${locale} ${text}`);
      }
    }
  }
  return result;
}

test('reads what Intl writes in every locale, and never as another day @chromium', async ({ page }) => {
  test.slow();
  await open(page, '/csr/date-reader');
  const locales = await page.evaluate(knownLocales);
  const { written, misread, refused } = await page.evaluate(survey, locales);
  const refusing = new Set(refused.map((line) => line.split(' ')[0]));
  console.log(
    `${locales.length} locales, ${written} dates: ${misread.length} misread, ${refused.length} refused in ${[...refusing].join(' ')}`,
  );
  expect(locales.length).toBeGreaterThan(300);
  expect(misread).toEqual([]);
  expect(refused.length / written, refused.slice(0, 20).join('\n')).toBeLessThanOrEqual(0.02);
});
