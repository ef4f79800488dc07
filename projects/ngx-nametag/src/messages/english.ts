import type { NtMessages } from './messages';

const count = (n: number | undefined, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

// A date input gives midnight UTC, which is the day before in half the world.
const day = (date?: Date): string | undefined =>
  date?.toLocaleDateString('en', { dateStyle: 'long', timeZone: +date % 864e5 ? undefined : 'UTC' });

/** The texts that every field needs. Each control brings those that only it needs. */
export const ENGLISH: NtMessages = {
  errorPrefix: 'Error:',
  invalid: 'Check this value',
  required: 'This field is required',
  email: 'Enter an email address, like name@example.com',
  pattern: 'Enter this in the expected format',
  parse: 'Enter a complete, valid value',
  min: ({ min, limitText }) => `Enter ${limitText ?? min} or more`,
  max: ({ max, limitText }) => `Enter ${limitText ?? max} or less`,
  minDate: ({ minDate, limitText }) => `Enter ${limitText ?? day(minDate)} or later`,
  maxDate: ({ maxDate, limitText }) => `Enter ${limitText ?? day(maxDate)} or earlier`,
  minLength: ({ minLength, items }) =>
    items ? `Choose at least ${minLength}` : `Enter at least ${count(minLength, 'character')}`,
  maxLength: ({ maxLength, items }) =>
    items ? `Choose at most ${maxLength}` : `Enter at most ${count(maxLength, 'character')}`,
};
