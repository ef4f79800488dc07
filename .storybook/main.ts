import type { StorybookConfig } from '@storybook/angular-vite';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { mergeConfig } from 'vite';
import { writeManualPages } from './manual-pages.ts';

const library = join(import.meta.dirname, '../projects/ngx-nametag');
const stories = ['pages/*.@(mdx|stories.ts)', writeManualPages(), '../projects/**/*.stories.ts'];

/** `STORIES=checkbox,radio` keeps only the files whose path has one of those words, for a faster build. */
function only(words: string[]): string[] {
  const files = globSync(stories, { cwd: import.meta.dirname, exclude: ['../projects/*/node_modules'] });
  const kept = files.filter((file) => words.some((word) => file.includes(word)));
  if (!kept.length) throw new Error(`No story or page has ${words.join(' or ')} in its path.`);
  return kept;
}

const config: StorybookConfig = {
  framework: { name: '@storybook/angular-vite', options: { compodoc: false, propsTable: 'inputs' } },
  // Without this one's `paths`, the inputs that a control inherits are missing from its table and its source.
  typescript: { docgenTsconfig: 'tsconfig.json' },
  stories: process.env['STORIES'] ? only(process.env['STORIES'].split(',')) : stories,
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  storySorts: [
    {
      order: [
        'Introduction',
        'Controls',
        ['Checkbox', 'Checkbox group', 'Radio group', 'Custom input', 'Field'],
        'Forms',
        ['Submitting', 'Error summary', 'Messages', 'Revealed content'],
        '*',
        'Manual',
        ['Overview', 'Getting started', 'Fields', 'Forms', 'Messages'],
      ],
    },
  ],
  previewHead: (head) => `${head}<link rel="icon" href="./favicon.svg" />`,
  viteFinal: (vite) =>
    mergeConfig(vite, {
      // Vite reads `paths` from the tsconfig.json nearest to a file only if that one lists the file.
      resolve: {
        alias: [
          { find: /^ngx-nametag$/, replacement: `${library}/src/public-api.ts` },
          { find: /^ngx-nametag\/([\w-]+)$/, replacement: `${library}/$1/public-api.ts` },
        ],
      },
      // Lightning CSS would rewrite `light-dark()` to a form that the toolbar's `color-scheme` does not reach.
      build: {
        cssMinify: 'esbuild',
        chunkSizeWarningLimit: 3000,
        reportCompressedSize: false,
        rolldownOptions: { checks: { bundlerTimings: false, ineffectiveChunkOptimization: false } },
      },
    }),
};

export default config;
