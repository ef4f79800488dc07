import type { Page } from 'playwright-core';
import { isRecord } from '../json-file';

/** What a story's `parameters.a11y` asks for. */
export interface StoryOptions {
  isOff: boolean;
  /** Whether its findings are known, and only to be listed. */
  isTodo: boolean;
  disableRules: string[];
  enableRules: string[];
  exclude: string[];
}

interface A11y {
  test?: string;
  disable?: boolean;
  context?: { exclude?: unknown };
  config?: { rules?: unknown };
  options?: { rules?: unknown };
}

interface Annotations {
  parameters?: { a11y?: A11y };
}

interface StorybookWindow {
  __STORYBOOK_ADDONS_CHANNEL__?: { last(event: string): unknown[] | undefined };
  __STORYBOOK_PREVIEW__?: {
    storyStoreValue?: {
      loadCSFFileByStoryId?(id: string): Promise<{ meta: Annotations; stories: Record<string, Annotations> }>;
    };
  };
}

/** Runs in the page. Gives nothing until the story and its play function have ended, well or badly. */
function storyEnding(): { error?: string } | undefined {
  const channel = (window as StorybookWindow).__STORYBOOK_ADDONS_CHANNEL__;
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

/** Runs in the page. Gives the parameters that are in force for the story. */
async function a11yParameters(): Promise<A11y> {
  const { __STORYBOOK_ADDONS_CHANNEL__: channel, __STORYBOOK_PREVIEW__: preview } = window as StorybookWindow;
  const [prepared] = (channel?.last('storyPrepared') ?? []) as (Annotations & { id: string })[];
  const { test, disable, context, config, options } = prepared?.parameters?.a11y ?? {};
  const given = { disable, context, config: { rules: config?.rules }, options: { rules: options?.rules } };
  if (test !== 'todo' || !preview) return { ...given, test };
  // The addon makes "todo" the default of every story, which would let them all pass. Only a stories file's own counts.
  const file = await preview.storyStoreValue?.loadCSFFileByStoryId?.(prepared.id);
  return { ...given, test: file?.stories[prepared.id]?.parameters?.a11y?.test ?? file?.meta.parameters?.a11y?.test };
}

/** Each rule that is switched on or off, with the last word winning as in axe. */
function switchesOf({ config, options }: A11y): Map<unknown, unknown> {
  const listed: unknown[] = Array.isArray(config?.rules) ? config.rules : [];
  const keyed = Object.entries(isRecord(options?.rules) ? options.rules : {});
  const all = [...listed, ...keyed.map(([id, rule]) => isRecord(rule) && { ...rule, id })];
  const switches = all.filter(isRecord).filter((rule) => 'enabled' in rule);
  return new Map(switches.map((rule) => [rule['id'], rule['enabled']]));
}

function optionsOf(a11y: A11y): StoryOptions {
  const switches = Array.from(switchesOf(a11y));
  const rulesThatAre = (state: boolean): string[] =>
    switches.filter(([, enabled]) => enabled === state).map(([id]) => String(id));
  return {
    isOff: a11y.test === 'off' || a11y.disable === true,
    isTodo: a11y.test === 'todo',
    disableRules: rulesThatAre(false),
    enableRules: rulesThatAre(true),
    exclude: [a11y.context?.exclude].flat().filter((selector) => typeof selector === 'string'),
  };
}

/** Waits for the story and its play function to end. Throws if they fail, unless the story is not to be audited. */
export async function waitForStory(page: Page): Promise<StoryOptions> {
  const ending = await (await page.waitForFunction(storyEnding, undefined, { polling: 30 })).jsonValue();
  const options = optionsOf(await page.evaluate(a11yParameters));
  if (ending?.error && !options.isOff) {
    throw new Error(`The story is broken: ${ending.error.replace(/\s+/g, ' ').trim().slice(0, 300)}`);
  }
  return options;
}
