/** 14:30, 2:30:00, 14:30:00.250, and the Swiss 14.30:00. */
const WITH_COLONS = /(?<!\d:?)\d\d?(?:\.\d\d)?:\d\d?(?::\d\d?(?:[.,٫]\d+)?)?(?!:?\d)/g;
/** 14.30 and 14.30.00, which only what stands beside them tells from a date. */
const WITH_POINTS = /(?<!\d[./-]?)\d\d?\.\d\d(?:\.\d\d(?:[.,]\d+)?)?(?![./-]?\d)/g;
/** From the first number of "2 PM", "14 h 30" or "2시 30분 0초". */
const WITH_WORDS = /(?<!\d[./-]?)(?=(\d\d?(?:[^\d+-]*\p{L}[^\d+-]*\d\d?(?!\d)){0,2})(?!\d))/gu;
const NAMED_OFFSET = /(?:GMT|UTC) ?[-+]\d\d?(?:[:.]?\d\d){0,2}/gi;
const OFFSET = /[-+]\d\d?(?:[:.]?\d\d){0,2}(?!\d)|\d\d?(?::\d\d)?[-+]/;
/** An hour alone, which is how many languages write a whole hour. After a dash it may be the end of a range. */
const BARE_HOUR = /(?<=[^-] )(?:[01]?\d|2[0-3])$/;
/** What follows the time in "Sun Nov 3 14:30:00 UTC 2024", as Unix and Java write a date. */
const ZONE_AND_YEAR = /^ +(?:[A-Z]{2,5} )?\d{4}$/;
const LAST_WORD = /[\p{L}\p{M}]+[^\p{L}\p{M}\d]*$/u;
const FIRST_WORD = /^[^\p{L}\p{M}\d]*[\p{L}\p{M}]+/u;

/**
 * What text may be once a time of day is taken from it, the likeliest first. The names of time zones
 * are too many to know, so words between the time and the date are dropped one by one.
 *
 * @param hasTimeWord Whether text holds a word such as "PM" or "Uhr".
 */
export function* withoutTime(typed: string, hasTimeWord: (text: string) => boolean): Generator<string> {
  const text = typed.replace(NAMED_OFFSET, ' ').replace(/(?<=^\d{8})T\d{4,6}(?:Z|[-+]\d+)?$/i, '');
  const [clock] = text.matchAll(WITH_COLONS);
  if (clock) {
    yield* beside(text, clock.index, clock[0]);
    return;
  }
  yield text;
  for (const time of [...text.matchAll(WITH_POINTS)].reverse()) yield* beside(text, time.index, time[0]);
  for (const { index, 1: time } of text.matchAll(WITH_WORDS)) {
    const neighbours =
      text.slice(0, index).replace(/.*\d/, '') + time + text.slice(index + time.length).replace(/\d.*/, '');
    if (parseInt(time) <= 24 && hasTimeWord(neighbours)) yield* beside(text, index, time);
  }
  if (BARE_HOUR.test(text)) yield* shortened(text.replace(BARE_HOUR, ''), LAST_WORD);
}

/** The date around a time. If both sides have numbers, it may be a range, and is no date. */
function* beside(text: string, start: number, time: string): Generator<string> {
  const before = text.slice(0, start);
  const after = text.slice(start + time.length);
  if (!/\d/.test(before)) yield* shortened(after, FIRST_WORD);
  else if (!/\d/.test(after.replace(OFFSET, ''))) yield* shortened(before, LAST_WORD);
  else if (ZONE_AND_YEAR.test(after)) yield before + after.slice(-4);
}

function* shortened(text: string, word: RegExp): Generator<string> {
  yield text.trim();
  if (word.test(text)) yield* shortened(text.replace(word, ''), word);
}
