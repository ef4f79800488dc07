import { isRecord, readVersioned, writeText } from './json-file';
import type { Issue, Report } from './report';

/** One accepted finding. Two alike findings take two entries, so a third is new. */
export interface Entry {
  page: string;
  rule: string;
  element: string;
}

function toEntry({ pageKey, rule, elementKey }: Issue): Entry {
  return { page: pageKey, rule, element: elementKey };
}

function identity({ page, rule, element }: Entry): string {
  return JSON.stringify([page, rule, element]);
}

export function readBaseline(path: string): Entry[] {
  const { accepted } = readVersioned(path, 'baseline');
  if (!Array.isArray(accepted)) throw new Error(`The baseline ${path} has no "accepted" list.`);
  const broken = accepted.findIndex(
    (entry) => !isRecord(entry) || ['page', 'rule', 'element'].some((key) => typeof entry[key] !== 'string'),
  );
  if (broken >= 0)
    throw new Error(`Entry ${broken + 1} of the baseline ${path} needs "page", "rule" and "element" as text.`);
  return accepted;
}

/** Replaces the entries of the audited pages, and keeps those of other pages. */
export function updateBaseline(path: string, entries: Entry[], issues: Issue[], pageKeys: string[]): Entry[] {
  const accepted = [...entries.filter(({ page }) => !pageKeys.includes(page)), ...issues.map(toEntry)];
  accepted.sort((a, b) => Number(identity(a) > identity(b)) - Number(identity(a) < identity(b)));
  writeText(path, `${JSON.stringify({ version: 1, accepted }, null, 2)}\n`);
  return accepted;
}

/** The report without the findings that the baseline accepts. */
export function applyBaseline(report: Report, entries: Entry[]): Report {
  const left = new Map<string, number>();
  for (const key of entries.map(identity)) left.set(key, (left.get(key) ?? 0) + 1);
  const issues = report.issues.filter((issue) => {
    const key = identity(toEntry(issue));
    const allowance = left.get(key) ?? 0;
    left.set(key, allowance - 1);
    return allowance <= 0;
  });
  return { ...report, issues, accepted: report.issues.length - issues.length };
}
