import { Field } from '../field/field';

const ADDRESS = '[type=email],[type=url],[inputmode=email]';
const UNSEEN_ENDS = /^[\s\p{Cf}]+|(?<![\s\p{Cf}])[\s\p{Cf}]+$/gu;

/** The events at which a forms directive or a control reads an input. */
export const ENTRY_EVENTS = ['input', 'change', 'compositionend'];

/**
 * An address copied from a page or a document often has a no-break or zero-width space at an end.
 * Browsers drop only plain ones, so it looks right and is invalid. Listen in the capture phase.
 */
export function trimAddress({ target, isComposing }: Event & { isComposing?: boolean }): void {
  const input = target as HTMLInputElement;
  if (isComposing || !Field.at(input) || !input.matches(ADDRESS)) return;
  const trimmed = input.value?.replace(UNSEEN_ENDS, '');
  if (trimmed !== input.value) input.value = trimmed;
}
