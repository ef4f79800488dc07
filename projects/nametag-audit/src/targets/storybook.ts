import type { Place, Story } from './place';

interface IndexEntry {
  id: string;
  type?: string;
  tags?: string[];
}

/** The stories in the text of a Storybook's index.json. */
function storiesIn(text: string): Story[] {
  let entries: IndexEntry[];
  try {
    entries = Object.values(JSON.parse(text).entries);
  } catch {
    throw new Error("The Storybook's index.json is not a list of stories. Storybook 7 or later writes one.");
  }
  const stories = entries.filter(({ type }) => type !== 'docs');
  if (!stories.length) throw new Error('The Storybook has no stories.');
  // Any other story may stage an error on purpose.
  const isPlain = (id: string): boolean =>
    /--(default|basic|primary|empty|pristine|untouched)$/.test(id) && !/error|valid/.test(id);
  // The index has "!test" as the lack of a tag, which tells nothing from a Storybook too old to give it by default.
  const hasDefaultTags = entries.some(({ tags }) => tags?.includes('test') || tags?.includes('dev'));
  const all = stories.map(({ id, tags = [] }) => ({
    id,
    isPristine: isPlain(id) && !tags.includes('play-fn'),
    isUntested: tags.includes('!test') || (hasDefaultTags && !tags.includes('test')),
  }));
  if (all.every(({ isUntested }) => isUntested)) throw new Error('Every story has the tag "!test".');
  return all;
}

/** Keeps the accessibility addon from running axe a second time. */
const STORY_GLOBALS = '&globals=a11y.manual:!true';

/** The stories in an index, given the address and the name of the folder that it is in. */
export function storyPlaces(index: string, { url, name, site }: Pick<Place, 'url' | 'name' | 'site'>): Place[] {
  return storiesIn(index).map((story) => {
    const path = `iframe.html?id=${encodeURIComponent(story.id)}&viewMode=story`;
    return { url: url + path + STORY_GLOBALS, name: name + path, key: `story:${story.id}`, site, story };
  });
}

/** The document around a story is Storybook's, not the team's. */
export const PAGE_RULES = ['bypass', 'document-title', 'html-has-lang', 'meta-viewport'];
