import { Choice } from './option-list';

/** Puts one of the library's texts into the language of a field. */
export type Translate = (key: string, details?: object) => string;

/** A choice's text, or what stands in for it. */
export function nameOf(choice: Choice, isLoading: boolean, translate: Translate): string {
  return choice.text ?? translate(isLoading ? 'optionsLoading' : 'optionUnknown', { name: choice.posted || '?' });
}
