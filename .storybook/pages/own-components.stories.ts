import type { Meta } from '@storybook/angular-vite';
import { example } from './example';
import { OwnControlExample } from './examples/own-control';
import { OwnShellExample } from './examples/own-shell';
import { OwnWrapperExample } from './examples/own-wrapper';
import { PhoneInputExample } from './examples/phone-input';
import { StarRatingExample } from './examples/star-rating';

/**
 * `hostDirectives: [NtField]` makes a component of yours a field.
 * See [Your own controls](?path=/docs/manual-own-controls--docs) in the manual.
 */
const meta: Meta = { title: 'Forms/Your own components' };
export default meta;

export const Wrapper = { ...example(OwnWrapperExample) };

export const Shell = { ...example(OwnShellExample) };

/** Move it to "Poor" and leave it. */
export const Control = { ...example(OwnControlExample) };

/** `ntControl` on a group of native radios. The stars take their colour from `injectNtField()`. */
export const StarRating = { ...example(StarRatingExample, 'own-group') };

/** Fill in one box and leave the field. */
export const PhoneInput = { ...example(PhoneInputExample, 'own-group') };
