import type { NtMessages } from 'ngx-nametag';

export const NUMBER_ENGLISH: NtMessages = {
  // Error: the text is no number. `example` is text, a number as this field writes it.
  numberUnreadable: ({ example }) => `Enter a number, like ${example}`,
  // Error: a comma, point or space is misplaced or could mean two things. `example` is text, as above.
  numberSeparators: ({ example }) => `Check the commas, points and spaces. Write the number like ${example}`,
  // Error: several numbers were pasted, such as two cells of a spreadsheet. No details.
  numberSeveral: 'This is more than one number. Enter only one',
  // Error: the amount is in another currency. `currency` is the field's code, such as EUR; `entered` is what was typed.
  numberCurrency: ({ currency, entered }) => `Enter the amount in ${currency}, not ${entered}`,
  // Error: the number has more digits than can be stored exactly. No details.
  numberPrecision: 'Enter a number with fewer digits',
  // Error: the field takes whole numbers only. No details.
  numberWhole: 'Enter a whole number',
  // Error: too many digits after the decimal separator. `count` is the most allowed, 1 or more.
  numberDecimals: ({ count }) => `Enter a number with at most ${count} decimal ${count === 1 ? 'place' : 'places'}`,
  // Error: far too much text was typed or pasted. `count` is the most characters allowed.
  numberTooLong: ({ count }) => `This is too long for a number. Enter at most ${count} characters`,
  // Error: the app gave the field a value that is not a number. No details.
  numberStored: 'The saved value cannot be used. Enter the number again',
  // The name of the + button. It takes the field's label.
  numberIncrease: (_, label) => `Increase ${label}`,
  // The name of the − button. It takes the field's label.
  numberDecrease: (_, label) => `Decrease ${label}`,
};
