import type { Meta } from '@storybook/angular-vite';
import { example } from './example';
import { ReactiveFormsExample } from './examples/reactive-forms';
import { SignalFormsExample } from './examples/signal-forms';
import { TemplateFormsExample } from './examples/template-forms';

/**
 * One form under each of Angular's forms APIs. Submit it empty: every error shows, and focus moves to the first.
 * See [Forms](?path=/docs/manual-forms--docs) in the manual.
 */
const meta: Meta = { title: 'Forms/Submitting' };
export default meta;

export const SignalForms = { ...example(SignalFormsExample) };

export const ReactiveForms = { ...example(ReactiveFormsExample) };

export const TemplateDrivenForms = { ...example(TemplateFormsExample) };
