// Reads the declarations in an API report.
import ts from 'typescript';

export type Declaration =
  | ts.ClassDeclaration
  | ts.InterfaceDeclaration
  | ts.TypeAliasDeclaration
  | ts.FunctionDeclaration
  | ts.EnumDeclaration
  | ts.VariableDeclaration;

export type Member = ts.ClassElement | ts.TypeElement;

export function nameOf({ name }: ts.NamedDeclaration): string {
  return name?.getText() ?? '';
}

export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return !!(ts.getCombinedModifierFlags(node) & flag);
}

export function codeBlocks(markdown: string, language: string): string[] {
  return [...markdown.matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

export class Report {
  private readonly statements: readonly ts.Statement[];
  private readonly declarations: Declaration[];

  constructor(markdown: string) {
    const code = codeBlocks(markdown, 'ts').join('\n');
    this.statements = ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest, true).statements;
    this.declarations = this.statements.flatMap((statement): Declaration[] => {
      if (ts.isVariableStatement(statement)) return [...statement.declarationList.declarations];
      return 'name' in statement ? [statement as Declaration] : [];
    });
  }

  /** Each export with the name that an app imports. An overloaded function comes once for each signature. */
  exports(): [string, Declaration][] {
    const direct = this.declarations.filter((node) => hasModifier(node, ts.ModifierFlags.Export));
    const listed = this.statements
      .filter(ts.isExportDeclaration)
      .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : []));
    return [
      ...direct.map((node): [string, Declaration] => [nameOf(node), node]),
      ...listed.flatMap(({ name, propertyName = name }) =>
        this.named(propertyName.text).map((node): [string, Declaration] => [name.text, node]),
      ),
    ];
  }

  named(name: string): Declaration[] {
    return this.declarations.filter((node) => nameOf(node) === name);
  }

  /** The names after a declaration's `extends` or `implements`. */
  heritage(node: Declaration, keyword: ts.SyntaxKind): string[] {
    const clauses = 'heritageClauses' in node ? (node.heritageClauses ?? []) : [];
    return clauses
      .filter(({ token }) => token === keyword)
      .flatMap(({ types }) => types.map(({ expression }) => expression.getText()));
  }

  /** A declaration, then all that it extends within this report. */
  lineage(node: Declaration): Declaration[] {
    const parents = this.heritage(node, ts.SyntaxKind.ExtendsKeyword).flatMap((name) => this.named(name));
    return [node, ...parents.flatMap((parent) => this.lineage(parent))];
  }

  /** A declaration's members, with those that it inherits and does not override. */
  members(node: Declaration): Member[] {
    const members: Member[] = [];
    for (const owner of this.lineage(node)) {
      const overridden = members.map(nameOf);
      members.push(...ownMembers(owner).filter((member) => !overridden.includes(nameOf(member))));
    }
    return members;
  }

  /** The string literals in a node's types, also those behind the report's aliases. */
  literals(node: ts.Node, seen = new Set<ts.Node>()): string[] {
    if (seen.has(node)) return [];
    seen.add(node);
    if (ts.isStringLiteral(node)) return [node.text];
    const aliases = ts.isTypeReferenceNode(node)
      ? this.named(node.typeName.getText()).filter(ts.isTypeAliasDeclaration)
      : [];
    return [...node.getChildren(), ...aliases].flatMap((child) => this.literals(child, seen));
  }
}

export function ownMembers(node: Declaration): readonly Member[] {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isEnumDeclaration(node))
    return node.members as readonly Member[];
  return ts.isTypeAliasDeclaration(node) && ts.isTypeLiteralNode(node.type) ? node.type.members : [];
}
