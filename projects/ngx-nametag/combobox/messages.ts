import type { NtMessages } from 'ngx-nametag';

export const COMBOBOX_ENGLISH: NtMessages = {
  // The name of the arrow button that opens the list, for screen readers.
  comboboxToggle: 'Show options',
  // Spoken after a pause in typing. Details: `count` (a number, 1 or more).
  comboboxResults: ({ count }) => (count === 1 ? '1 result' : `${(count as number).toLocaleString('en')} results`),
  // Shown in place of the list, and spoken, when nothing matches.
  comboboxEmpty: 'No results',
  // Shown in place of the list, and spoken, while options are on their way from a server.
  comboboxLoading: 'Loading results',
  // Shown in place of the list, and spoken, when options come from a server and nothing has been typed yet.
  comboboxPrompt: 'Type to search',
  // For screen readers: describes the input and names its list of chips. Details: `count` (a number, 1 or more).
  comboboxSelected: ({ count }) => `${count} selected`,
  // The name of a chip's remove button, for screen readers. Details: `name` (the option's text).
  comboboxRemove: ({ name }) => `Remove ${name}`,
  // Spoken when an option becomes a chip. Details: `name`.
  comboboxAdded: ({ name }) => `Added ${name}`,
  // Spoken when a chip is removed. Details: `name`.
  comboboxRemoved: ({ name }) => `Removed ${name}`,
  // Error for typed text that is not one of the options.
  comboboxNoMatch: 'Choose an option from the list, or delete what you typed',
  // Error for text that is too long to search for. Details: `limit` (a number of characters, 1,000).
  comboboxTooLong: ({ limit }) => `Search with at most ${(limit as number).toLocaleString('en')} characters`,
};
