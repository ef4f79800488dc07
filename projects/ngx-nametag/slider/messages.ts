import type { NtMessages } from 'ngx-nametag';

export const SLIDER_ENGLISH: NtMessages = {
  // Shown and spoken in place of the value while there is none. No details.
  sliderEmpty: 'Not set',
  // The name of a range's first thumb. It takes the field's label.
  sliderStart: (_, label) => `${label}, minimum`,
  // The name of a range's second thumb. It takes the field's label.
  sliderEnd: (_, label) => `${label}, maximum`,
  // Error: the value lies between two steps. `example` is text, the nearest step as this field writes it.
  sliderStep: ({ example }) => `Choose a value that the slider stops at, like ${example}`,
  // Error: the app gave the field something other than a number, or than an ordered pair for a range. No details.
  sliderStored: 'The saved value cannot be used. Choose the value again',
};
