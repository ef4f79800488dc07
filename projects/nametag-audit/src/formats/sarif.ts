import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import type { Remark, Report } from '../report';
import { fixFor, plain } from './text';

/** In a SARIF message, brackets make a link and braces a placeholder. */
function message(text: string): { text: string } {
  return {
    text: plain(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function uriOf(page: string): string {
  if (/^https?:/.test(page)) return page;
  const [path, query] = page.split(/(?<=iframe\.html)(?=\?)/);
  return (
    (isAbsolute(path) ? pathToFileURL(path).href : path.split('/').map(encodeURIComponent).join('/')) + (query ?? '')
  );
}

export function sarif({ issues, failures, notes }: Report): string {
  const rules = Array.from(new Map(issues.map((issue) => [issue.rule, issue])).values(), (issue) => ({
    id: issue.rule,
    helpUri: issue.helpUrl,
    help: { text: fixFor(issue) },
    properties: { tags: ['accessibility'], act: issue.act },
  }));
  const results = issues.map((issue) => ({
    ruleId: issue.rule,
    level: ['serious', 'critical'].includes(issue.severity) ? 'error' : 'warning',
    message: message(`${issue.message} At ${issue.selector}`),
    locations: [
      {
        // Code scanning services want a line, and a rendered page has none.
        physicalLocation: { artifactLocation: { uri: uriOf(issue.page) }, region: { startLine: 1 } },
        logicalLocations: [{ fullyQualifiedName: issue.selector, kind: 'element' }],
      },
    ],
    partialFingerprints: {
      'nametagAudit/v1': createHash('sha256')
        .update([issue.pageKey, issue.rule, issue.elementKey].join('\n'))
        .digest('hex'),
    },
  }));
  const notify = (level: string, remarks: Remark[]): object[] =>
    remarks.map((remark) => ({ level, message: message(`${remark.page}: ${remark.message}`) }));
  const invocation = {
    executionSuccessful: !failures.length,
    toolExecutionNotifications: [...notify('error', failures), ...notify('note', notes)],
  };
  const run = { tool: { driver: { name: 'nametag-audit', version, rules } }, invocations: [invocation], results };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}
