/** The Storybook id of a Markdown file's page, from its path in the repository. */
export function manualId(path: string): string {
  return `manual-${path.replace(/^docs\/|\.md$/g, '').replace(/\W+/g, '-')}`.toLowerCase();
}

/** A Markdown file's title, as Storybook can show it. */
export function headingOf(markdown: string, path: string): string {
  const heading = /^# (.+)/m.exec(markdown)?.[1];
  if (!heading) throw new Error(`${path} needs a "# Title" line.`);
  return heading.replaceAll('`', '').replaceAll('/', ' ');
}
