import type { Page } from 'playwright-core';
import type { Gate } from '../guard/gate';
import { within } from '../limits';
import { causeOf } from '../report';
import type { Tally } from '../tally';
import type { Place } from '../targets/place';
import { checkArrival } from './arrival';
import { waitUntilReady } from './ready';
import { takeSteps } from './steps';
import { StoryOptions, waitForStory } from './story';
import { Traffic } from './traffic';

/** The address leads to no page. That fails a target, but is only worth a word for a link that a crawl followed. */
export class NoPageError extends Error {
  constructor(
    message: string,
    readonly isFile = false,
  ) {
    super(message);
  }
}

export interface Loading {
  timeout: number;
  tally: Tally;
  gate?: Gate;
}

export interface Loaded {
  story?: StoryOptions;
  isEmptyStory: boolean;
}

async function navigate(page: Page, url: string): Promise<void> {
  const response = await page.goto(url).catch((error: unknown) => {
    const message = `Could not open the page: ${causeOf(error).replace(/ at http\S+$/, '')}`;
    throw /Download is starting/.test(message) ? new NoPageError(message, true) : new Error(message);
  });
  if (response && response.status() >= 400) {
    const message = `The server answered ${response.status()} ${response.statusText()}`.trim() + '.';
    throw [404, 410].includes(response.status()) ? new NoPageError(message) : new Error(message);
  }
  const type = await page.evaluate(() => document.contentType).catch(() => 'html');
  if (!type.includes('html')) throw new NoPageError(`The address gives ${type}, not a web page.`, true);
}

/** Opens a page, takes its steps, and waits until it is ready to be judged. Throws, with the cause, if it never is. */
export async function load(page: Page, place: Place, { timeout, tally, gate }: Loading): Promise<Loaded> {
  const traffic = new Traffic(page);
  const isStory = !!place.story;
  const wait = { traffic, tally, isStory, timeout, start: Date.now() };
  const open = async (): Promise<Loaded> => {
    await navigate(page, place.url);
    const story = isStory ? await waitForStory(page) : undefined;
    if (story?.isOff) return { story, isEmptyStory: false };
    const { isBlank } = await waitUntilReady(page, wait);
    return { story, isEmptyStory: isBlank };
  };
  const loaded = await within(timeout, open(), isStory ? 'waiting for the story to finish' : 'loading the page');
  if (loaded.story?.isOff) return loaded;

  if (page.url().startsWith('chrome-error:'))
    throw new Error('The page went on to an address that could not be opened.');
  if (isStory && traffic.crashes.length) throw new Error(`The story is broken: ${traffic.crashes[0]}`);
  if (!isStory && traffic.hasNoRoute) throw new NoPageError('The app has no such route (NG04002).');

  const reached = page.url();
  if (place.steps) {
    await takeSteps(page, place.steps, timeout, gate);
    await within(timeout, waitUntilReady(page, { ...wait, start: Date.now() }), 'waiting after the last step');
    await gate?.shut(page);
  }
  // Steps may lead on, and may be the ones that sign in.
  if (page.url() === reached) await within(timeout, checkArrival(page, place, tally), 'loading the page');
  traffic.report(tally);
  return loaded;
}
