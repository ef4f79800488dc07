import { Issue, Report, count } from '../report';
import { RULES } from '../rules';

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

export function summary({ pages, issues, failures, accepted }: Report): string {
  const audited = pages.filter((page) => !failures.some((failure) => failure.page === page)).length;
  return [
    `${count(issues.length, accepted ? 'new finding' : 'finding')}; ${count(audited, 'page')} audited.`,
    accepted && `${accepted} accepted by the baseline.`,
    failures.length && `${failures.length} could not be audited.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export interface PageReport {
  page: string;
  issues: Issue[];
  failures: string[];
  notes: string[];
}

export function byPage(report: Report): PageReport[] {
  const names = new Set([...report.pages, ...report.failures.map(({ page }) => page)]);
  return Array.from(names, (page) => {
    const on = <Item extends { page: string }>(items: Item[]): Item[] => items.filter((item) => item.page === page);
    const [failures, notes] = [report.failures, report.notes].map((remarks) =>
      on(remarks).map(({ message }) => message),
    );
    return { page, issues: on(report.issues), failures, notes };
  });
}

export function text(report: Report): string {
  const blocks = byPage(report).flatMap(({ page, issues, failures, notes }) => {
    const lines = [
      ...failures.map((message) => `  Could not audit: ${plain(message)}`),
      ...issues.flatMap((issue) => [
        `  ${issue.rule} (${issue.severity}): ${plain(issue.message)}`,
        `    At:  ${plain(issue.selector)}`,
        `    Fix: ${fixFor(issue)}`,
      ]),
      ...notes.map((message) => `  Note: ${plain(message)}`),
    ];
    return lines.length ? [[plain(page), ...lines].join('\n')] : [];
  });
  return `${[...blocks, summary(report)].join('\n\n')}\n`;
}
