import type { NtMessages } from 'ngx-nametag';
import { OPTIONS_ENGLISH } from 'ngx-nametag/internal';

export const COMBOBOX_ENGLISH: NtMessages = {
  ...OPTIONS_ENGLISH,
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
  // The button under a list with `multiple`, which chooses every match, with its shortcut.
  comboboxSelectAll: 'Select all (Ctrl+A)',
  // The same button, once every match is chosen.
  comboboxDeselectAll: 'Deselect all (Ctrl+A)',
  // Spoken when several chips are added at once. Details: `count` (a number, 2 or more).
  comboboxAddedMany: ({ count }) => `${count} added`,
  // Spoken when several chips are removed at once. Details: `count` (a number, 2 or more).
  comboboxRemovedMany: ({ count }) => `${count} removed`,
  // For screen readers: describes a disabled option, and is spoken at an attempt to choose it.
  comboboxUnavailable: 'Unavailable',
  // Spoken when what was typed is a chip already. Details: `name`.
  comboboxRepeat: ({ name }) => `${name} is already added`,
  // For screen readers: describes a tags input.
  comboboxTagsHint: 'Press Enter or type a comma after each item',
  // Error for text that names a disabled option, or that `createWith` refuses. Details: `name`.
  comboboxRefused: ({ name }) => `${name} cannot be chosen. Change or delete what you typed`,
  // Error for a pasted list of too many tags. Details: `limit` (a number of items, 100).
  comboboxTooMany: ({ limit }) => `The list is too long. Add at most ${limit} items at a time`,
  // Error for typed text that is not one of the options.
  comboboxNoMatch: 'Choose an option from the list, or delete what you typed',
  // Error for text that is too long to search for. Details: `limit` (a number of characters, 1,000).
  comboboxTooLong: ({ limit }) => `Search with at most ${(limit as number).toLocaleString('en')} characters`,
};
