/** The Storybook id of a Markdown file's page, from its path in the repository. */
export function manualId(path: string): string {
  return `manual-${path.replace(/^docs\/|\.md$/g, '').replace(/\W+/g, '-')}`.toLowerCase();
}
