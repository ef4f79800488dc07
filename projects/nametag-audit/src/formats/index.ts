import { Report, allFailures, toFinding } from '../report';
import { html } from './html';
import { junit } from './junit';
import { sarif } from './sarif';
import { text } from './text';

function json(report: Report): string {
  const { issues, notes, pages, accepted, coverage } = report;
  const content = { findings: issues.map(toFinding), failures: allFailures(report), notes, pages, accepted, coverage };
  return `${JSON.stringify(content, null, 2)}\n`;
}

export const FORMATS: Record<string, (report: Report) => string> = { text, json, sarif, junit, html };

/** Splits `html=report.html`. Without a file, a format goes to standard output. */
export function parseFormat(format: string): { name: string; file: string } {
  const [name, ...rest] = format.split('=');
  return { name, file: rest.join('=') };
}
