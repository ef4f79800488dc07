import { sanitize } from 'storybook/internal/csf';
import { headingOf } from './manual-ids';

/** A file of docs/controls, cut where the live example goes. */
export interface ControlManual {
  path: string;
  /** The Storybook id of the stories that have this file's heading as their title. */
  id: string;
  opening: string;
  rest: string;
}

const files = import.meta.glob<string>('../docs/controls/*.md', { eager: true, query: '?raw', import: 'default' });

export const controlManuals = Object.entries(files).map(([file, text]): ControlManual => {
  const path = file.replace('../', '');
  const [, firstParagraph, ...others] = text.split(/\r?\n\r?\n/);
  // A paragraph that ends in a colon leads into what follows it.
  const leadsOn = firstParagraph.endsWith(':');
  return {
    path,
    id: sanitize(`Controls/${headingOf(text, path)}`),
    opening: leadsOn ? '' : firstParagraph,
    rest: (leadsOn ? [firstParagraph, ...others] : others).join('\n\n'),
  };
});

/** The manual with the title of these stories, or else the one that is named after their folder. */
export function manualOf(id: string, storiesFile: string): ControlManual | undefined {
  const folder = storiesFile.split('/').at(-2);
  return (
    controlManuals.find((manual) => manual.id === id) ??
    controlManuals.find(({ path }) => path === `docs/controls/${folder}.md`)
  );
}
