import type { Counts, Gap } from '../coverage';
import type { PageCoverage } from '../report';

const MOST_SELECTORS = 5;

function describeCounts({ found, checked, submitted }: Counts): string {
  return `${found} found, ${checked} checked, ${submitted} submitted`;
}

/** The counts of one page, or the sums for several. */
export function describeTested(pages: PageCoverage[]): string {
  const sumOf = (kind: 'fields' | 'forms'): Counts => {
    const sum = (key: keyof Counts): number => pages.reduce((total, page) => total + page[kind][key], 0);
    return { found: sum('found'), checked: sum('checked'), submitted: sum('submitted') };
  };
  return `Fields: ${describeCounts(sumOf('fields'))}. Forms: ${describeCounts(sumOf('forms'))}.`;
}

function describeGap(label: string, { reason, message, selectors }: Gap<string>): string {
  const unnamed = selectors.filter((selector) => !message.includes(selector));
  const more = unnamed.length > MOST_SELECTORS ? `, and ${unnamed.length - MOST_SELECTORS} more` : '';
  const at = unnamed.length ? ` At ${unnamed.slice(0, MOST_SELECTORS).join(', ')}${more}` : '';
  return `${label} (${reason}): ${message}${at}`;
}

/** A line for the page's counts, and one for each thing that was not tested. */
export function describeCoverage(coverage: PageCoverage): string[] {
  return [
    describeTested([coverage]),
    ...coverage.untested.map((gap) => describeGap('Not tested', gap)),
    ...coverage.leftOut.map((gap) => describeGap('Left out', gap)),
  ];
}
