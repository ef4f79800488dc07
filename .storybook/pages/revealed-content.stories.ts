import type { Meta } from '@storybook/angular-vite';
import { example } from './example';
import { RevealedByCheckboxExample } from './examples/revealed-by-checkbox';
import { RevealedByRadioExample } from './examples/revealed-by-radio';

/**
 * A field inside an option keeps its own label, hints and errors.
 * See [Forms](?path=/docs/manual-forms--docs#revealed-content) in the manual.
 */
const meta: Meta = { title: 'Forms/Revealed content' };
export default meta;

export const Radio = { ...example(RevealedByRadioExample) };

export const Checkbox = { ...example(RevealedByCheckboxExample) };
