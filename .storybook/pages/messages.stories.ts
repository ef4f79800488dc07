import type { Meta } from '@storybook/angular-vite';
import { example, submit } from './example';
import { LanguagesExample } from './examples/languages';
import { MessagePrecedenceExample } from './examples/message-precedence';
import { ShowErrorsExample } from './examples/show-errors';

/**
 * Check this form to see an error worded in each of four ways, from the strongest to the weakest.
 * See [Messages](?path=/docs/manual-messages--docs) in the manual.
 */
const meta: Meta = { title: 'Forms/Messages' };
export default meta;

export const Precedence = { ...example(MessagePrecedenceExample), play: submit };

/**
 * Send the form, then change language: the errors on screen follow. The library's texts come from a
 * [locale](?path=/docs/manual-locales--docs), and the labels from the app.
 */
export const Languages = { ...example(LanguagesExample), play: submit };

/** `showErrors: 'dirty'` shows an error as you type, without waiting for you to leave the field. */
export const WhileTyping = { ...example(ShowErrorsExample) };
