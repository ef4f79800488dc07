import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { headingOf, manualId } from './manual-ids.ts';

const root = join(import.meta.dirname, '..');
const folder = join(import.meta.dirname, 'manual');

function titleOf(path: string): string {
  if (path === 'README.md') return 'Manual/Overview';
  return `Manual/${headingOf(readFileSync(join(root, path), 'utf8'), path)}`;
}

/**
 * Storybook indexes MDX alone, so each Markdown file gets a stub that imports it. Returns the stubs' glob.
 * The files in docs/controls get none, because they show on the pages of their stories.
 */
export function writeManualPages(): string {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const file of globSync(['README.md', 'docs/*.md'], { cwd: root })) {
    const path = file.replaceAll('\\', '/');
    writeFileSync(
      join(folder, `${manualId(path)}.mdx`),
      `import { Markdown, Meta } from '@storybook/addon-docs/blocks';
import { forStorybook } from '../manual-markdown.ts';
import text from ${JSON.stringify(`../../${path}?raw`)};

<Meta title=${JSON.stringify(titleOf(path).replaceAll('"', ''))} id="${manualId(path)}" />

<Markdown>{forStorybook(text, '${path}')}</Markdown>
`,
    );
  }
  return 'manual/*.mdx';
}
