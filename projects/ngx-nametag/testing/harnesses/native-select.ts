import { TestElement } from '@angular/cdk/testing';
import { filter, indexOfText, textsOf } from './queries';

/** The text of the option that a select shows. */
export async function selectedText(options: TestElement[]): Promise<string> {
  const chosen = await filter(options, (option) => option.getProperty('selected'));
  return (await textsOf(chosen))[0] ?? '';
}

/** Chooses the option that has this text, from all the options of a select. */
export async function selectByText(
  select: TestElement,
  options: TestElement[],
  text: string | RegExp,
  label: string,
): Promise<void> {
  const texts = await textsOf(options);
  const index = await indexOfText(texts, text, `option of "${label}"`);
  if (await options[index].matchesSelector('[disabled], [disabled] > *')) {
    throw new Error(`"${texts[index]}" is disabled, so it cannot be chosen.`);
  }
  await selectAt(select, index);
}

export async function selectAt(select: TestElement, index: number): Promise<void> {
  await select.focus();
  await select.selectOptions(index);
  // A browser fires this as well as `change`, and Signal Forms listens for it.
  await select.dispatchEvent('input');
}
