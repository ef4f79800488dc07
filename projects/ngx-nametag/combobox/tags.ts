/** The most items that one pasted list may have. */
export const MAX_ITEMS = 100;

/** The commas of Latin, Chinese, Japanese and Arabic keyboards. */
const COMMA = /[,，、،]/g;

/** What else parts the items of a list from a spreadsheet, a document or a mail program. */
const PASTED_SEPARATOR = /[\t\n\r;]+/g;

/** The items of a list, without the blank ones. */
export function splitList(text: string): string[] {
  return text
    .split(COMMA)
    .map((item) => item.trim())
    .filter(Boolean);
}

export function joinList(items: readonly string[]): string {
  return items.join(', ');
}

/**
 * What an input would hold after a list is pasted, with commas between its items, or null if that is no list.
 * The input itself would turn line breaks into spaces.
 */
export function withPastedList(
  { value, selectionStart, selectionEnd }: HTMLInputElement,
  pasted: string,
): string | null {
  const list = pasted.replace(PASTED_SEPARATOR, ', ');
  if (!countCommas(list)) return null;
  return value.slice(0, selectionStart ?? 0) + list + value.slice(selectionEnd ?? 0);
}

export function countCommas(text: string): number {
  return text.match(COMMA)?.length ?? 0;
}

/** Cuts text after its last comma: into the items that are finished, and the one that is still being typed. */
export function splitFinished(text: string): { finished: string; rest: string } {
  const rest = text.split(COMMA).at(-1) ?? '';
  return { finished: text.slice(0, text.length - rest.length), rest: rest.trimStart() };
}

/** Two tags that give the same here are one tag. Accents tell words apart, and case does not. */
export function tagKey(text: string): string {
  return text.normalize().toLowerCase().replace(/\s+/g, ' ').trim();
}
