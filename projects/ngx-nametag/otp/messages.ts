import { NtMessages } from 'ngx-nametag';

const counted = (n: unknown, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

export const OTP_ENGLISH: NtMessages = {
  // Tells a screen reader what the number of boxes shows, where the field has no hint. Details: length.
  otpDigitsHint: ({ length }) => `The code has ${counted(length, 'digit')}`,
  // The same, for a code of letters and digits. Details: length.
  otpCharactersHint: ({ length }) => `The code has ${counted(length, 'character')}`,
  // The error for a code that is too short or too long. Details: length (what it should be).
  otpDigitsLength: ({ length }) => `Enter exactly ${counted(length, 'digit')}`,
  // The same, for a code of letters and digits. Details: length (what it should be).
  otpCharactersLength: ({ length }) => `Enter exactly ${counted(length, 'character')}`,
  // The error for anything but digits in a numeric code. No details.
  otpDigitsOnly: 'Enter the code using only digits',
  // The error for anything but Latin letters and digits in a code that may have both. No details.
  otpCharactersOnly: 'Enter the code using only letters A to Z and digits',
};
