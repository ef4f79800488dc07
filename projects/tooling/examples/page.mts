import ts from 'typescript';
import type { Block } from './blocks.mts';
import { isDeclarable } from './known-names.mts';

const ANGULAR_DIRECTIVES = [
  'CommonModule',
  'FormsModule',
  'ReactiveFormsModule',
  'FormField',
  'FormRoot',
  'RouterModule',
];

const parse = (code: string): ts.SourceFile => ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);

function isExported(node: ts.Statement): boolean {
  const kinds = (ts.canHaveModifiers(node) && ts.getModifiers(node)?.map(({ kind }) => kind)) || [];
  return kinds.includes(ts.SyntaxKind.ExportKeyword) && !kinds.includes(ts.SyntaxKind.DefaultKeyword);
}

function boundNames(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(boundNames);
  if (ts.isImportDeclaration(node))
    return [node.importClause?.name, node.importClause?.namedBindings].flatMap((part) =>
      part ? boundNames(part) : [],
    );
  if (ts.isNamedImports(node) || ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    return [...node.elements].flatMap(boundNames);
  const name =
    ts.isExpressionStatement(node) || ts.isExportAssignment(node) ? undefined : (node as ts.NamedDeclaration).name;
  return name ? boundNames(name) : [];
}

/** Turns a page's blocks into source files, by name. Code keeps its line numbers, so that errors point at the page. */
export function filesOf(
  blocks: Block[],
  known: { modules: Map<string, string>; directives: string[] },
): Map<string, string> {
  const files = new Map<string, string>();
  const modules = new Map(known.modules);
  const directives = new Set([...ANGULAR_DIRECTIVES, ...known.directives]);
  const members = new Map<string, string>();

  /** Adds the imports that the code leaves out, and returns what it declares. */
  function addModule(line: number, text: string): readonly ts.Statement[] {
    // What `./app` would hold has to be declared earlier on the page.
    const code = text.replace(/^ *import [^;]* from '\.[^']*';/gm, (found) => found.replace(/./g, ''));
    const { statements } = parse(code);
    const own = statements.flatMap(boundNames);
    // `it(` is the test function, not the Italian locale.
    const used = new Set(code.replace(/\bit[(.]/g, '').match(/[\w$]+/g));
    const imports = [...used]
      .filter((name) => modules.has(name) && !own.includes(name))
      .map((name) => `import { ${name} } from '${modules.get(name)}';`);
    const exports = statements.filter((node) => !isExported(node)).flatMap(boundNames);
    files.set(`${line}.ts`, `${imports.join(' ')}${'\n'.repeat(line - 1)}${code}\nexport { ${exports} };\n`);
    return statements;
  }

  for (const { kind, code, line } of blocks) {
    if (kind === 'ts') {
      const module = /^\s*providers:/.test(code) ? `({ ${code} }) satisfies ApplicationConfig;` : code;
      for (const statement of addModule(line, module)) {
        for (const name of boundNames(statement)) modules.set(name, `./${line}`);
        if (isDeclarable(statement)) directives.add(statement.name!.text);
      }
      continue;
    }
    if (kind === 'members') {
      const [host] = parse(`class Host {${code}}`).statements.filter(ts.isClassDeclaration);
      for (const member of host.members) members.set(member.name?.getText() ?? 'constructor', member.getText());
    }
    files.set(`${line}.html`, kind === 'html' ? '\n'.repeat(line - 1) + code : '');
    const component = `@Component({ templateUrl: './${line}.html', imports: [${[...directives]}] })`;
    addModule(line, `${component} export class Host { ${[...members.values()].join('\n')} }`);
  }
  return files;
}
