/**
 * What a limit counts: `characters` as a reader sees them, `words` between white space, or Unicode
 * `codePoints` or UTF-16 `codeUnits`, to match a server that counts so.
 */
export type NtTextUnit = 'characters' | 'words' | 'codePoints' | 'codeUnits';

/** A segmenter slows down with the length of its text, so it is given this much at a time. */
const PIECE = 256;

/** Anything but the Latin, Greek, Cyrillic, kana, Han and Hangul characters that never join each other. */
const MAY_JOIN =
  /[^\n\t -\u02ff\u0370-\u0482\u2010-\u2027\u3001\u3002\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3]/;

let segmenter: Intl.Segmenter | undefined;

/** Counts text as `nt-textarea` does. A line break counts as one, whether it is `\n` or `\r\n`. */
export function countText(text: string | null | undefined, unit: NtTextUnit = 'characters'): number {
  const normal = `${text ?? ''}`.replace(/\r\n?/g, '\n');
  switch (unit) {
    case 'characters':
      return countGraphemes(normal);
    case 'words':
      return normal.match(/\S+/g)?.length ?? 0;
    case 'codePoints':
      return normal.replace(/[\u{10000}-\u{10ffff}]/gu, '.').length;
    case 'codeUnits':
      return normal.length;
    default:
      throw new RangeError(`Cannot count "${unit}". The units are characters, words, codePoints and codeUnits.`);
  }
}

function countGraphemes(text: string): number {
  let count = 0;
  let start = 0;
  let size = PIECE;
  while (start < text.length) {
    const splitsPair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff;
    const piece = text.slice(start, start + size + +splitsPair);
    const [before, last] = findLastGrapheme(piece);
    count += before;
    if (!last && start + piece.length === text.length) return count + 1;
    // The last character may go on past the piece, so the next piece starts with it.
    start += last;
    size = last ? PIECE : size * 2;
  }
  return count;
}

/** Where the last character starts, and how many come before it. It looks no further than it has to past `PIECE`. */
function findLastGrapheme(piece: string): [before: number, index: number] {
  if (!MAY_JOIN.test(piece)) return [piece.length - 1, piece.length - 1];
  let before = -1;
  let last = 0;
  segmenter ??= new Intl.Segmenter();
  for (const { index } of segmenter.segment(piece)) {
    before++;
    last = index;
    if (index >= PIECE) break;
  }
  return [before, last];
}
