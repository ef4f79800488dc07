import type { Meta } from '@storybook/angular-vite';
import { example } from './example';
import { ConfirmPasswordExample } from './examples/confirm-password';
import { FieldsetErrorsExample } from './examples/fieldset-errors';

/**
 * An error that is about several fields shows on a fieldset around them, or on the one field that can put it right.
 * See [Fields](?path=/docs/manual-fields--docs#fieldsets) in the manual.
 */
const meta: Meta = { title: 'Forms/Errors across fields' };
export default meta;

/** Submit it empty. */
export const Fieldset = { ...example(FieldsetErrorsExample) };

/** The group has the error, and the second field shows it. */
export const ConfirmPassword = { ...example(ConfirmPasswordExample) };
