import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manualId } from './manual-ids.ts';

const root = join(import.meta.dirname, '..');
const folder = join(import.meta.dirname, 'manual');

/** `docs/controls/radio.md` with the heading "Radio" is "Manual/Controls/Radio". */
function titleOf(path: string): string {
  if (path === 'README.md') return 'Manual/Overview';
  const heading = /^# (.+)/m.exec(readFileSync(join(root, path), 'utf8'))?.[1];
  if (!heading) throw new Error(`${path} needs a "# Title" line.`);
  const groups = path
    .split('/')
    .slice(1, -1)
    .map((name) => name[0].toUpperCase() + name.slice(1));
  return ['Manual', ...groups, heading.replaceAll('`', '').replaceAll('/', ' ')].join('/');
}

/** Storybook indexes MDX alone, so each Markdown file gets a stub that imports it. Returns the stubs' glob. */
export function writeManualPages(): string {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const file of globSync(['README.md', 'docs/**/*.md'], { cwd: root })) {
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
