import { resolve } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../entry-points.mts';

const ANGULAR = [
  'core',
  'forms',
  'forms/signals',
  'common',
  'router',
  'platform-browser',
  'core/testing',
  'cdk/testing/testbed',
];
/** In an example these mean the browser's. */
const GLOBALS = ['Event', 'Location', 'Navigation'];

/** Whether a node declares something that a component can list in `imports`. */
export function isDeclarable(node: ts.Node): node is ts.ClassDeclaration {
  const decorators = ts.isClassDeclaration(node) ? (ts.getDecorators(node) ?? []) : [];
  return decorators.some((decorator) => /^@(Pipe\(|(Component|Directive)\([^]*\bselector:)/.test(decorator.getText()));
}

/** The module of each name that an example may use without importing it, and the library's directives. */
export function knownNames(): { modules: Map<string, string>; directives: string[] } {
  const config = ts.readConfigFile('tsconfig.json', ts.sys.readFile).config;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve());
  const specifiers = [...entryPoints.map(({ specifier }) => specifier), ...ANGULAR.map((name) => `@angular/${name}`)];
  const files = specifiers.map(
    (name) => ts.resolveModuleName(name, resolve('x.ts'), options, ts.sys).resolvedModule!.resolvedFileName,
  );
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();

  const modules = new Map<string, string>();
  const directives: string[] = [];
  files.forEach((file, index) => {
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)) {
      if (modules.has(symbol.name) || GLOBALS.includes(symbol.name) || symbol.name.startsWith('ɵ')) continue;
      modules.set(symbol.name, specifiers[index]);
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      if (target.declarations?.some(isDeclarable)) directives.push(symbol.name);
    }
  });
  return { modules, directives };
}
