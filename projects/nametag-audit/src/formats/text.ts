import { Issue, Remark, Report, count } from '../report';
import { RULES } from '../rules';
import { describeCoverage, describeTested } from './tested';

/** Page text on one line, without what a terminal, a CI log or an XML parser would act on. */
export function plain(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, '\ufffd')
    .replaceAll('##', '# #');
}

export function escapeMarkup(text: string): string {
  return plain(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function fixFor({ rule, helpUrl }: Issue): string {
  return helpUrl ? `See ${helpUrl}` : RULES[rule].fix;
}

export function summary({ issues, failures, strictFailures, coverage, accepted }: Report): string {
  const audited = coverage.filter((page) => page.audited).length;
  const incomplete = coverage.filter(({ untested }) => untested.length).length;
  const forbidden = new Set(strictFailures.map(({ page }) => page)).size;
  return [
    `${count(issues.length, accepted ? 'new finding' : 'finding')}; ${count(audited, 'page')} audited.`,
    accepted && `${accepted} accepted by the baseline.`,
    failures.length && `${failures.length} could not be audited.`,
    incomplete &&
      `${count(incomplete, 'page')} not wholly tested${forbidden ? `, of which --strict fails ${forbidden}` : ''}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export interface PageReport {
  page: string;
  issues: Issue[];
  failures: string[];
  strictFailures: string[];
  /** What was tested and what was not, a line each. */
  tested: string[];
  /** The notes that `tested` does not repeat. */
  notes: string[];
}

export function byPage(report: Report): PageReport[] {
  const names = new Set([...report.pages, ...report.failures.map(({ page }) => page)]);
  return Array.from(names, (page) => {
    const on = <Item extends { page: string }>(items: Item[]): Item[] => items.filter((item) => item.page === page);
    const messages = (remarks: Remark[]): string[] => on(remarks).map(({ message }) => message);
    const coverage = on(report.coverage);
    const untested = coverage.flatMap((each) => each.untested).map(({ message }) => message);
    return {
      page,
      issues: on(report.issues),
      failures: messages(report.failures),
      strictFailures: messages(report.strictFailures),
      tested: coverage.flatMap(describeCoverage),
      notes: messages(report.notes).filter((message) => !untested.includes(message)),
    };
  });
}

export function text(report: Report): string {
  const blocks = byPage(report).map(({ page, issues, failures, tested, notes }) =>
    [
      plain(page),
      ...failures.map((message) => `  Could not audit: ${plain(message)}`),
      ...issues.flatMap((issue) => [
        `  ${issue.rule} (${issue.severity}): ${plain(issue.message)}`,
        `    At:  ${plain(issue.selector)}`,
        `    Fix: ${fixFor(issue)}`,
      ]),
      ...tested.map((line) => `  ${plain(line)}`),
      ...notes.map((message) => `  Note: ${plain(message)}`),
    ].join('\n'),
  );
  return `${[...blocks, describeTested(report.coverage)].join('\n\n')}\n${summary(report)}\n`;
}
