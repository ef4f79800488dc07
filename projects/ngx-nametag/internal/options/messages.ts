import type { NtMessages } from 'ngx-nametag';

export const OPTIONS_ENGLISH: NtMessages = {
  // Describes a select or a combobox while `loading`, and stands in for a value whose option has yet to arrive.
  optionsLoading: 'Loading options',
  // Stands in for a value that no option has. Details: `name` (the value).
  optionUnknown: ({ name }) => `Unknown option (${name})`,
  // For screen readers: the name of a select's empty option, if it has no `placeholder`.
  optionNone: 'No selection',
};
