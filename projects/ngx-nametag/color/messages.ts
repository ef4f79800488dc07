import type { NtMessages } from 'ngx-nametag';

export const COLOR_ENGLISH: NtMessages = {
  // The name of the swatch, which opens the browser's picker. It takes the field's label.
  colorSwatch: (_, label) => `Colour picker for ${label}`,
  // Error: the text is no colour. `example` is text, a colour in hex.
  colorUnreadable: ({ example }) => `Enter a colour, like ${example}`,
  // Error: the colour is partly transparent, which the model cannot hold. No details.
  colorTransparent: 'Enter a colour with no transparency',
  // Error: the app gave the field a value that is not a colour. No details.
  colorStored: 'The saved value cannot be used. Enter the colour again',
};
