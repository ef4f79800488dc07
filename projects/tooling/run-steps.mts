import { ensureBrowser } from './ensure-browser.mts';
import { runBeside } from './run.mts';
import type { Step } from './steps.mts';

const REPEATED_LINES = 80;

export interface Result {
  passed: boolean;
  note: string;
  /** All that the step printed. */
  output: string;
}

interface Options {
  /** Whether the steps that the chosen ones need run too. */
  withNeeds: boolean;
  atOnce: number;
}

async function attempt(name: string, { commands, alone, needsChromium }: Step): Promise<Result> {
  const start = Date.now();
  const title = `\n── ${name}\n`;
  let output = '';
  const print = (text: string): void => {
    output += text;
    if (alone) process.stdout.write(text);
  };
  if (alone) process.stdout.write(title);
  let passed = true;
  try {
    const env = needsChromium ? ensureBrowser() : {};
    for (const command of commands) await runBeside(command, print, env);
  } catch (error) {
    print(`${error instanceof Error ? error.message : error}\n`);
    passed = false;
  }
  // Steps that run side by side keep their output until they end, so that it does not mix.
  if (!alone) console.log(`${title}${output}`.trimEnd());
  return { passed, note: `${Math.round((Date.now() - start) / 1000)} s`, output };
}

/** Runs each step once, after what it needs. A failure stops only the steps that need that one. */
export async function runSteps(
  steps: Record<string, Step>,
  chosen: string[],
  { withNeeds, atOnce }: Options,
): Promise<Map<string, Result>> {
  const needsOf = (name: string): string[] => (withNeeds ? (steps[name].needs ?? []) : []);
  const withItsNeeds = (name: string): string[] => [...needsOf(name).flatMap(withItsNeeds), name];
  const waiting = new Set(chosen.flatMap(withItsNeeds));
  const running = new Map<string, Promise<void>>();
  const results = new Map<string, Result>();

  async function finish(name: string): Promise<void> {
    const failedNeed = needsOf(name).find((need) => !results.get(need)?.passed);
    const notRun = { passed: false, note: `not run: needs ${failedNeed}`, output: '' };
    results.set(name, failedNeed ? notRun : await attempt(name, steps[name]));
  }

  function nextToStart(): string | undefined {
    if (running.size >= atOnce || [...running.keys()].some((name) => steps[name].alone)) return undefined;
    const ready = [...waiting].filter((name) => needsOf(name).every((need) => results.has(need)));
    return ready.find((name) => !steps[name].alone) ?? (running.size ? undefined : ready[0]);
  }

  while (waiting.size || running.size) {
    const name = nextToStart();
    if (name) {
      waiting.delete(name);
      running.set(
        name,
        finish(name).finally(() => running.delete(name)),
      );
    } else {
      await Promise.race(running.values());
    }
  }
  return results;
}

/** Each step's result, after the end of each failure's output: a long log is often read, or kept, only at its end. */
export function summarize(results: Map<string, Result>): string {
  const failures = [...results]
    .filter(([, { passed, output }]) => !passed && output)
    .flatMap(([name, { output }]) => [`── ${name} failed`, ...output.trimEnd().split('\n').slice(-REPEATED_LINES), '']);
  const lines = [...results].map(([name, { passed, note }]) => `${passed ? '✓' : '✘'} ${name.padEnd(16)} ${note}`);
  return [...failures, ...lines].join('\n');
}
