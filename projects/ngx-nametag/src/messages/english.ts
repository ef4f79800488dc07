import type { NtMessage, NtMessages } from './messages';

// A date input gives midnight UTC, which is the day before in half the world.
const show = (limit: unknown): unknown =>
  limit instanceof Date
    ? limit.toLocaleDateString('en', { dateStyle: 'long', timeZone: +limit % 864e5 ? undefined : 'UTC' })
    : limit;

const bound =
  (side: string): NtMessage =>
  (error) =>
    `Enter ${error.limitText ?? show(error[error.kind])} or ${side}`;

const length =
  (side: string): NtMessage =>
  ({ requiredLength, items }) =>
    items
      ? `Choose at ${side} ${requiredLength}`
      : `Enter at ${side} ${requiredLength} character${requiredLength === 1 ? '' : 's'}`;

/** The texts that every field needs. Each control brings those that only it needs. */
export const ENGLISH: NtMessages = {
  errorPrefix: 'Error:',
  // Follows the label of a field that needs no answer, under `data-nt-marker="optional"`.
  optional: '(optional)',
  // The name of the button that empties a box.
  clear: (_, label) => `Clear ${label}`,
  invalid: 'Check this value',
  required: 'This field is required',
  email: 'Enter an email address, like name@example.com',
  url: 'Enter a web address, like https://example.com',
  pattern: 'Enter this in the expected format',
  parse: 'Enter a complete, valid value',
  min: /* @__PURE__ */ bound('more'),
  max: /* @__PURE__ */ bound('less'),
  step: ({ step, limitText }) => `Enter a multiple of ${limitText ?? step}`,
  minDate: /* @__PURE__ */ bound('later'),
  maxDate: /* @__PURE__ */ bound('earlier'),
  minLength: /* @__PURE__ */ length('least'),
  maxLength: /* @__PURE__ */ length('most'),
};
