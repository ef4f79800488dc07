import type { Coverage } from './coverage';
import type { Finding } from './finding';

/** A finding, with what the baseline and the fuller formats need. */
export interface Issue extends Finding {
  /** The page and the element in words that survive a rebuild: no port, no generated id. */
  pageKey: string;
  elementKey: string;
  /** The page's folder or host, where its key alone does not tell. */
  site?: string;
  /** What the rule asks, in a few words and in a sentence. */
  title: string;
  description: string;
  helpUrl?: string;
  /** A JPEG, in base64. */
  screenshot?: string;
}

export interface Remark {
  page: string;
  message: string;
}

export interface PageCoverage extends Coverage {
  page: string;
  /** Whether the rules were run on it. */
  audited: boolean;
}

export interface Report {
  /** Every page that was tried. */
  pages: string[];
  issues: Issue[];
  /** What could not be audited, and why. */
  failures: Remark[];
  /** What went untested, where `--strict` does not allow that. */
  strictFailures: Remark[];
  /** What went untested or is worth knowing. */
  notes: Remark[];
  coverage: PageCoverage[];
  /** How many findings the baseline accepted. */
  accepted: number;
}

/** Everything that makes the exit code 2. */
export function allFailures({ failures, strictFailures }: Report): Remark[] {
  return [...failures, ...strictFailures];
}

export function toFinding({ rule, page, selector, message, severity, act }: Issue): Finding {
  return { rule, page, selector, message, severity, act };
}

/** An error's first line, without Playwright's method name and call log. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.split('\n')[0].replace(/^[a-z]\w+\.\w+: (Error: )?/, '');
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
