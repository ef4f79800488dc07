import type { Meta } from '@storybook/angular-vite';
import { example } from './example';
import { OwnControlExample } from './examples/own-control';
import { OwnShellExample } from './examples/own-shell';

/**
 * `hostDirectives: [NtField]` makes a component of yours a field.
 * See [Your own controls](?path=/docs/manual-own-controls--docs) in the manual.
 */
const meta: Meta = { title: 'Forms/Your own components' };
export default meta;

export const Shell = { ...example(OwnShellExample) };

/** Move it to "Poor" and leave it. */
export const Control = { ...example(OwnControlExample) };
