import { Report, allFailures } from '../report';
import { byPage, escapeMarkup as x, fixFor } from './text';

/** A suite for each page: a failed case for each finding, an error if it could not be audited, or one passed case. */
export function junit(report: Report): string {
  let total = 0;
  const suites = byPage(report).map(({ page, issues, tested, notes, ...rest }) => {
    const failures = [...rest.failures, ...rest.strictFailures];
    const output = [...tested, ...notes];
    const testCase = (name: string, result = ''): string =>
      `    <testcase classname="${x(page)}" name="${x(name)}">${result}</testcase>`;
    const cases = [
      ...failures.map((message) => testCase('audit', `<error message="${x(message)}"/>`)),
      ...issues.map((issue) =>
        testCase(
          `${issue.rule} at ${issue.selector}`,
          `<failure type="${x(issue.rule)}" message="${x(issue.message)}">${x(`${issue.message} ${fixFor(issue)}`)}</failure>`,
        ),
      ),
    ];
    if (!cases.length) cases.push(testCase('audit'));
    total += cases.length;
    return [
      `  <testsuite name="${x(page)}" tests="${cases.length}" failures="${issues.length}" errors="${failures.length}">`,
      ...cases,
      ...(output.length ? [`    <system-out>${output.map(x).join('\n')}</system-out>`] : []),
      '  </testsuite>',
    ].join('\n');
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="nametag-audit" tests="${total}" failures="${report.issues.length}" errors="${allFailures(report).length}">`,
    ...suites,
    '</testsuites>\n',
  ].join('\n');
}
