import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const scratch = resolve('dist/api/package');

/** What promises an app nothing: non-public members, Angular's factories and hooks, and the entry's `ɵ` exports. */
function isPrivate(node: ts.Node, isEntry: boolean): boolean {
  if (ts.isExportSpecifier(node)) return isEntry && node.name.text.startsWith('ɵ');
  if (!ts.isClassElement(node)) return false;
  const hidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !!hidden || /^(ɵfac|ɵprov|ng(On|Do|After)\w+)$/.test(node.name?.getText() ?? '');
}

function removePrivate(path: string, isEntry: boolean): void {
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const visit = (node: ts.Node): ts.Node | undefined =>
    isPrivate(node, isEntry) ? undefined : ts.visitEachChild(node, visit, undefined);
  writeFileSync(path, ts.createPrinter().printFile(visit(source) as ts.SourceFile));
}

/**
 * The public declarations of one entry point of a built package, with the base classes that they inherit from.
 * Angular's `ɵcmp` and `ɵdir` members carry the selectors, inputs and outputs.
 */
export function declarations(packageFolder: string, types: string): string {
  rmSync(scratch, { recursive: true, force: true });
  cpSync(packageFolder, scratch, { recursive: true });
  const entry = resolve(scratch, types);
  for (const path of globSync('**/*.d.ts', { cwd: scratch }).map((file) => resolve(scratch, file)))
    removePrivate(path, path === entry);

  const compilerOptions = { target: 'es2022', module: 'preserve', types: [] };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve(scratch, 'package.json'),
    configObject: {
      projectFolder: scratch,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { files: [entry], compilerOptions } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => {
      message.handled = message.logLevel !== ExtractorLogLevel.Error;
    },
  });
  if (!succeeded) throw new Error(`Could not read the API of ${packageFolder}/${types}.`);

  return /```ts\n([^]*)```/
    .exec(readFileSync(`${scratch}/report.api.md`, 'utf8'))![1]
    .replace(/^ *\/\/ (?!.*@deprecated).*\n/gm, '')
    .replace(/^import .*\n/gm, '')
    .replace(/\{\s+"alias":[^}]+\}/g, (input) => input.replace(/\s+/g, ' '));
}
