import type { Locator, Page } from 'playwright-core';
import type { Gate } from '../guard/gate';
import { isRecord } from '../json-file';
import { within } from '../limits';
import { causeOf } from '../report';

/** Something to do in a page before it is audited. Its text is a Playwright selector, or for `press` a key. */
export type Step = { click: string } | { fill: string; value: string } | { press: string } | { waitFor: string };

const SHAPES = ['click', 'fill,value', 'press', 'waitFor'];

export function isStep(step: unknown): step is Step {
  if (!isRecord(step) || !SHAPES.includes(Object.keys(step).sort().join())) return false;
  return Object.entries(step).every(([key, text]) => typeof text === 'string' && (text !== '' || key === 'value'));
}

function partsOf(step: Step): [action: string, subject: string] {
  return Object.entries(step).filter(([key]) => key !== 'value')[0];
}

/** Leaves out what is typed, which may be a password. */
export function describeStep(step: Step): string {
  return partsOf(step).join(' ');
}

async function take(page: Page, step: Step, gate?: Gate): Promise<void> {
  if ('press' in step) {
    await gate?.open(page);
    return page.keyboard.press(step.press);
  }
  const element = page.locator(partsOf(step)[1]).filter({ visible: true }).first();
  await element.waitFor();
  // The step before may have led to a new page, whose guard starts shut.
  await gate?.open(page);
  if ('click' in step) await element.click();
  if ('fill' in step) await fill(element, step.value);
}

async function fill(control: Locator, value: string): Promise<void> {
  if (await control.evaluate((element) => element.matches('select'))) await control.selectOption(value);
  else await control.fill(value);
}

export async function takeSteps(page: Page, steps: Step[], timeout: number, gate?: Gate): Promise<void> {
  for (const [index, step] of steps.entries()) {
    await within(timeout, take(page, step, gate), 'waiting for its element').catch((error: unknown) => {
      const at = new URL(page.url()).pathname;
      throw new Error(`Step ${index + 1} (${describeStep(step)}) failed at ${at}: ${causeOf(error)}`);
    });
  }
}
