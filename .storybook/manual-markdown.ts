import { controlManuals } from './control-manuals';
import { manualId } from './manual-ids';

const images = import.meta.glob<string>('../docs/**/*.{gif,png,svg,webp}', {
  eager: true,
  query: '?url',
  import: 'default',
});

/** Where a link in the file `from` leads inside Storybook. Source files have no place there. */
function resolve(target: string, from: string): string | undefined {
  if (/^(#|[a-z]+:)/.test(target)) return target;
  const { pathname, hash } = new URL(target, `file:///${from}`);
  if (!/^\/(README|docs\/.+)\.md$/.test(pathname)) return images[`..${pathname}`];
  const path = pathname.slice(1);
  const id = controlManuals.find((manual) => manual.path === path)?.id ?? manualId(path);
  return `./?path=/docs/${id}--docs${hash}`;
}

function rewriteProse(prose: string, from: string): string {
  return prose
    .replace(/^<!--[^]*?-->$/gm, '')
    .replace(/(!?)\[([^[\]]*)\]\(([^)\s]+)\)/g, (_, bang: string, text: string, target: string) => {
      const url = resolve(target, from);
      return url ? `${bang}[${text}](${url})` : text;
    })
    .replace(/\b(src|srcset)="([^"]+)"/g, (all, name: string, target: string) => {
      const url = resolve(target, from);
      return url ? `${name}="${url}"` : all;
    });
}

/** Makes Markdown that was written for a repository browser work in Storybook: its links, images and code. */
export function forStorybook(markdown: string, path: string): string {
  return markdown
    .split(/(^ *```[^]*?^ *```$)/m)
    .map((part, index) => (index % 2 ? part.replace(/```ts\b.*/, '```typescript') : rewriteProse(part, path)))
    .join('');
}
