import type { NtMessages } from 'ngx-nametag';

export const TEXT_ENGLISH: NtMessages = {
  // Follows the label of a field that needs no answer, under `data-nt-marker="optional"`.
  optional: '(optional)',
  // The name of the button that empties a box. It takes the field's label.
  clear: (_, label) => `Clear ${label}`,
};
