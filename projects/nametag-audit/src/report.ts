import type { Finding } from './finding';

/** A finding, with what the baseline and the fuller formats need. */
export interface Issue extends Finding {
  /** The page and the element in words that survive a rebuild: no port, no generated id. */
  pageKey: string;
  elementKey: string;
  helpUrl?: string;
  /** A JPEG, in base64. */
  screenshot?: string;
}

export interface Remark {
  page: string;
  message: string;
}

export interface Report {
  /** Every page that was tried. */
  pages: string[];
  issues: Issue[];
  /** What could not be audited, and why. */
  failures: Remark[];
  /** What was left out or is worth knowing. Notes never fail an audit. */
  notes: Remark[];
  /** How many findings the baseline accepted. */
  accepted: number;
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
