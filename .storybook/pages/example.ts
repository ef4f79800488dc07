import { reflectComponentType, type Type } from '@angular/core';
import type { StoryObj } from '@storybook/angular-vite';
import { expect, waitFor } from 'storybook/test';

const sources = import.meta.glob<string>('./examples/*.ts', { eager: true, query: '?raw', import: 'default' });

/** A story that runs the component `app-NAME`, and shows the whole of `examples/NAME.ts` as its source, then any `others`. */
export function example(component: Type<unknown>, ...others: string[]): StoryObj {
  const { selector } = reflectComponentType(component)!;
  const code = [selector.replace('app-', ''), ...others].map((name) => sources[`./examples/${name}.ts`]).join('\n');
  return {
    render: () => ({ template: `<${selector} />`, moduleMetadata: { imports: [component] } }),
    parameters: { controls: { disable: true }, docs: { source: { code, language: 'typescript' } } },
  };
}

/** A `play` function that submits the story's form, so that it opens with its errors showing. */
export const submit: StoryObj['play'] = async ({ canvas, canvasElement, userEvent }) => {
  await userEvent.click(await canvas.findByRole('button'));
  await waitFor(() => expect(canvasElement.querySelector('[aria-invalid]')).not.toBeNull());
};
