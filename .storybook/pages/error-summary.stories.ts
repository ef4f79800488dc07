import type { Meta } from '@storybook/angular-vite';
import { example, submit } from './example';
import { ErrorSummaryExample } from './examples/error-summary';
import { ServerErrorsExample } from './examples/server-errors';

/**
 * Submit a form to see its summary. It takes focus, links to each field, and shrinks as you fix them.
 * See [Forms](?path=/docs/manual-forms--docs#error-summary) in the manual.
 */
const meta: Meta = { title: 'Forms/Error summary' };
export default meta;

export const FailedSubmit = { ...example(ErrorSummaryExample), play: submit };

/** A server's message shows on its field until you edit it. One that fits no field shows in the summary. */
export const ServerErrors = { ...example(ServerErrorsExample), play: submit };
