import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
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

function withoutPrivate(path: string, isEntry: boolean): string {
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const visit = (node: ts.Node): ts.Node | undefined =>
    isPrivate(node, isEntry) ? undefined : ts.visitEachChild(node, visit, undefined);
  return ts.createPrinter().printFile(visit(source) as ts.SourceFile);
}

function configFor(entry: string): ExtractorConfig {
  const compilerOptions = { target: 'es2022', module: 'preserve', types: [] };
  return ExtractorConfig.prepare({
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
}

function extract(entry: string, compilerState: CompilerState): string {
  const { succeeded } = Extractor.invoke(configFor(entry), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => {
      message.handled = message.logLevel !== ExtractorLogLevel.Error;
    },
  });
  if (!succeeded) throw new Error(`Could not read the API of ${entry}.`);

  return /```ts\n([^]*)```/
    .exec(readFileSync(`${scratch}/report.api.md`, 'utf8'))![1]
    .replace(/^ *\/\/ (?!.*@deprecated).*\n/gm, '')
    .replace(/^import .*\n/gm, '')
    .replace(/\{\s+"alias":[^}]+\}/g, (input) => input.replace(/\s+/g, ' '));
}

/**
 * The public declarations of a built package's entry points, with the base classes that they inherit from.
 * Angular's `ɵcmp` and `ɵdir` members carry the selectors, inputs and outputs.
 */
export function declarations(packageFolder: string, typeFiles: string[]): string[] {
  rmSync(scratch, { recursive: true, force: true });
  cpSync(packageFolder, scratch, { recursive: true });
  for (const path of globSync('**/*.d.ts', { cwd: scratch }).map((file) => resolve(scratch, file))) {
    writeFileSync(path, withoutPrivate(path, false));
  }
  // Each is a copy, because the other entry points import the original's private exports.
  const entries = typeFiles.map((file) => {
    const entry = resolve(scratch, file.replace(/d\.ts$/, 'public.d.ts'));
    writeFileSync(entry, withoutPrivate(resolve(scratch, file), true));
    return entry;
  });
  // One program for all of them reads Angular's declarations once.
  const compilerState = CompilerState.create(configFor(entries[0]), { additionalEntryPoints: entries });
  return entries.map((entry) => extract(entry, compilerState));
}
