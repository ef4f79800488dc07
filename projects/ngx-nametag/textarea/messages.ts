import { NtMessages } from 'ngx-nametag';

const counted = (n: unknown, noun: string): string => `${Number(n).toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;

export const TEXTAREA_ENGLISH: NtMessages = {
  // The description of a textarea with a limit, read when it takes focus. Details: limit.
  textareaCharactersAllowed: ({ limit }) => `You can enter up to ${counted(limit, 'character')}`,
  // The same, for a limit in words. Details: limit.
  textareaWordsAllowed: ({ limit }) => `You can enter up to ${counted(limit, 'word')}`,
  // Shown under the box and spoken after a pause, while within the limit. Details: count (what is left; may be 0).
  textareaCharactersLeft: ({ count }) => `You have ${counted(count, 'character')} remaining`,
  // The same, for a limit in words. Details: count (what is left; may be 0).
  textareaWordsLeft: ({ count }) => `You have ${counted(count, 'word')} remaining`,
  // Shown under the box and spoken after a pause, while past the limit. Details: count (the excess).
  textareaCharactersOver: ({ count }) => `You have ${counted(count, 'character')} too many`,
  // The same, for a limit in words. Details: count (the excess).
  textareaWordsOver: ({ count }) => `You have ${counted(count, 'word')} too many`,
  // The error for text past the limit. Details: limit.
  textareaMaxCharacters: ({ limit }) => `Enter at most ${counted(limit, 'character')}`,
  // The same, for a limit in words. Details: limit.
  textareaMaxWords: ({ limit }) => `Enter at most ${counted(limit, 'word')}`,
};
