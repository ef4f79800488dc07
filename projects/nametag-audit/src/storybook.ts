import type { Page } from 'playwright-core';

export interface Story {
  id: string;
  /** Whether the story is meant to show a form that nobody has touched. */
  isPristine: boolean;
}

interface IndexEntry {
  id: string;
  type?: string;
  tags?: string[];
}

/** The stories in the text of a Storybook's index.json. */
export function storiesIn(text: string): Story[] {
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
  return stories.map(({ id, tags }) => ({ id, isPristine: isPlain(id) && !tags?.includes('play-fn') }));
}

export function storyPath(id: string): string {
  return `iframe.html?id=${encodeURIComponent(id)}&viewMode=story`;
}

/** Keeps the accessibility addon from running axe a second time. */
export const STORY_GLOBALS = '&globals=a11y.manual:!true';

/** The document around a story is Storybook's, not the team's. */
export const PAGE_RULES = ['bypass', 'document-title', 'html-has-lang', 'meta-viewport'];

interface Channel {
  last(event: string): unknown[] | undefined;
}

/** Runs in the page. Gives nothing until the story and its play function have ended, well or badly. */
function storyEnding(): { error?: string } | undefined {
  const channel = (window as { __STORYBOOK_ADDONS_CHANNEL__?: Channel }).__STORYBOOK_ADDONS_CHANNEL__;
  const failures = [
    'playFunctionThrewException',
    'unhandledErrorsWhilePlaying',
    'storyThrewException',
    'storyErrored',
    'configError',
  ];
  const failure = failures.map((event) => channel?.last(event)).find(Boolean);
  if (failure) {
    const { message, title } = failure.flat()[0] as { message?: string; title?: string };
    return { error: message || title || 'no reason given' };
  }
  if (document.body?.classList.contains('sb-show-errordisplay')) {
    return { error: document.querySelector('#error-message')?.textContent || 'no reason given' };
  }
  if (channel?.last('storyMissing')) return { error: 'Storybook has no such story' };
  // Older versions end at the "completed" phase. A failed status is no guide: an addon's report sets it too.
  const [phase] = (channel?.last('storyRenderPhaseChanged') ?? []) as { newPhase: string }[];
  return channel?.last('storyFinished') || phase?.newPhase === 'completed' ? {} : undefined;
}

export async function waitForStory(page: Page): Promise<void> {
  const ending = await (await page.waitForFunction(storyEnding, undefined, { polling: 30 })).jsonValue();
  if (ending?.error) throw new Error(`The story is broken: ${ending.error.replace(/\s+/g, ' ').trim().slice(0, 300)}`);
}
