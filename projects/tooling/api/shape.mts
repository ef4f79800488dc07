// Limits that keep the library's core small and its controls shallow.
import ts from 'typescript';
import { nameOf, Report } from './report.mts';
import { definitionOf } from './template-promises.mts';

const MOST_PRIVATE_EXPORTS = 12;
const MOST_BASE_CLASSES = 2;

/** Checks the root entry point's declaration file. */
export function checkPrivateExports(declarations: string): string[] {
  const names = ts
    .createSourceFile('root.d.ts', declarations, ts.ScriptTarget.Latest)
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : []))
    .map(({ name }) => name.text)
    .filter((name) => name.startsWith('ɵ'));
  if (names.length <= MOST_PRIVATE_EXPORTS) return [];
  return [
    `The root entry point has ${names.length} private exports, and may have ${MOST_PRIVATE_EXPORTS}: ${names.join(', ')}.`,
  ];
}

/** Checks the directives in an API report. */
export function checkClassDepth(markdown: string): string[] {
  const report = new Report(markdown);
  return report
    .exports()
    .filter(([, node]) => definitionOf(node))
    .map(([, node]) => report.lineage(node).map(nameOf))
    .filter((chain) => chain.length - 1 > MOST_BASE_CLASSES)
    .map((chain) => `${chain.join(' extends ')}: a control may have ${MOST_BASE_CLASSES} base classes.`);
}
