import { createHash } from 'node:crypto';
import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import { Issue, Remark, Report, allFailures } from '../report';
import { isLoopback } from '../targets/place';
import { fixFor, plain } from './text';

/** In a SARIF message, brackets make a link and braces a placeholder. */
function message(text: string): { text: string } {
  return {
    text: plain(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

function isRemote(page: string): boolean {
  return /^https?:/.test(page);
}

/** GitHub refuses a URI whose scheme is not its checkout's, and wants a path that is the same in each run. */
function uriOf(page: string): string {
  if (isRemote(page)) {
    const url = new URL(page);
    const path = url.pathname.replace(/\/$/, '/index.html') + url.search + url.hash;
    // What the URL has encoded already stays as it is.
    return encodePath((isLoopback(url) ? 'localhost' : url.host) + path).replace(/%25(?=[\dA-F]{2})/gi, '%');
  }
  const [path, query = ''] = page.split(/(?<=iframe\.html)(?=\?)/);
  const fromHere = relative('.', path);
  const isOutside = isAbsolute(path) && (fromHere.startsWith('..') || isAbsolute(fromHere));
  return (isOutside ? pathToFileURL(path).href : encodePath(fromHere.replaceAll(sep, '/'))) + query;
}

function levelOf({ severity }: Issue): string {
  return ['serious', 'critical'].includes(severity) ? 'error' : 'warning';
}

function ruleOf(issue: Issue): object {
  return {
    id: issue.rule,
    shortDescription: { text: issue.title },
    fullDescription: { text: issue.description },
    defaultConfiguration: { level: levelOf(issue) },
    helpUri: issue.helpUrl,
    help: { text: fixFor(issue) },
    properties: { tags: ['accessibility'], act: issue.act },
  };
}

function resultsOf(issues: Issue[]): object[] {
  const seen = new Map<string, number>();
  return issues.map((issue) => {
    const uri = uriOf(issue.page);
    const hash = createHash('sha256').update([issue.pageKey, issue.rule, issue.elementKey].join('\n')).digest('hex');
    // Alike findings in one page would otherwise be one alert.
    const occurrence = (seen.get(uri + hash) ?? 0) + 1;
    seen.set(uri + hash, occurrence);
    return {
      ruleId: issue.rule,
      level: levelOf(issue),
      message: message(`${issue.message} At ${issue.selector}${isRemote(issue.page) ? ` in ${issue.page}` : ''}`),
      locations: [
        {
          // Code scanning services want a line, and a rendered page has none.
          physicalLocation: {
            artifactLocation: { uri },
            region: { startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 },
          },
          logicalLocations: [{ fullyQualifiedName: issue.selector, kind: 'element' }],
        },
      ],
      // GitHub reads only the second.
      partialFingerprints: { 'nametagAudit/v1': hash, primaryLocationLineHash: `${hash.slice(0, 16)}:${occurrence}` },
      properties: { page: issue.page },
    };
  });
}

export function sarif(report: Report): string {
  const { issues, notes, coverage } = report;
  const failures = allFailures(report);
  const rules = Array.from(new Map(issues.map((issue) => [issue.rule, issue])).values(), ruleOf);
  const notify = (level: string, remarks: Remark[]): object[] =>
    remarks.map((remark) => ({ level, message: message(`${remark.page}: ${remark.message}`) }));
  const invocation = {
    executionSuccessful: !failures.length,
    toolExecutionNotifications: [...notify('error', failures), ...notify('note', notes)],
  };
  const run = {
    tool: { driver: { name: 'nametag-audit', version, rules } },
    invocations: [invocation],
    results: resultsOf(issues),
    properties: { coverage },
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}
