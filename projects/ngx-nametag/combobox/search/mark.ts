import { foldPlain, foldSpelledOut } from './fold';
import { Query } from './query';

/** A stretch of an option's text. */
export interface NtTextPart {
  readonly text: string;
  /** Whether the search found it. */
  readonly matched: boolean;
}

/** From one offset up to another. */
type Range = readonly [start: number, end: number];

/** A letter with its marks, which a boundary must not part. */
const LETTER = /\P{M}\p{M}*|\p{M}+/gu;

/** Cuts text into the parts that a query found and those between them. Joined, they are the text again. */
export function markMatches(text: string, query: Query): NtTextPart[] {
  if (query.isBlank) return [{ text, matched: false }];
  const letters = text.match(LETTER) ?? [];
  const plain = findLetters(letters.map(foldPlain), query);
  const matched = plain.complete ? plain.matched : findSpelledOut(letters, query);
  const parts: { text: string; matched: boolean }[] = [];
  letters.forEach((letter, index) => {
    const last = parts.at(-1);
    if (last?.matched === matched[index]) last.text += letter;
    else parts.push({ text: letter, matched: matched[index] });
  });
  return parts;
}

function findSpelledOut(letters: string[], query: Query): boolean[] {
  const folded = letters.map((letter) => foldSpelledOut(letter.normalize()));
  return findLetters(folded, query).matched;
}

/** Which of these folded letters the query finds, and whether that is all of the query. */
function findLetters(folded: string[], query: Query): { matched: boolean[]; complete: boolean } {
  const ranges = findRanges(folded.join(''), query);
  let offset = 0;
  const matched = folded.map((letter) => {
    const from = offset;
    offset += letter.length;
    return ranges.some((range) => !!range && from < range[1] && offset > range[0]);
  });
  return { matched, complete: ranges.every(Boolean) };
}

/** Null stands for a word that is not there: it was found among the keywords, or by a server. */
function findRanges(text: string, { start, words }: Query): (Range | null)[] {
  const phrase = rangeOf(start.exec(text));
  return phrase ? [phrase] : words.map(({ atStart, inside }) => rangeOf(atStart.exec(text) ?? inside.exec(text)));
}

/** Each pattern ends with a group that holds the letters. */
function rangeOf(match: RegExpExecArray | null): Range | null {
  if (!match) return null;
  const end = match.index + match[0].length;
  return [end - match[1].length, end];
}
