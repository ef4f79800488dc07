// Turns an API report into sentences that a program may rely on, however the classes behind them are arranged.
import ts from 'typescript';
import { codeBlocks, type Declaration, hasModifier, type Member, nameOf, ownMembers, Report } from './report.mts';
import { templatePromises } from './template-promises.mts';

const ANGULAR_MEMBER = /^(ɵ|ngAcceptInputType_)/;
const LIFECYCLE_HOOK = /^(On|Do|After)[A-Z]/;

function callPromises(node: ts.Node): string[] {
  if (!ts.isFunctionLike(node) || ts.isAccessor(node) || ts.isIndexSignatureDeclaration(node)) return [];
  const parameters = node.parameters.filter((parameter) => nameOf(parameter) !== 'this');
  const fewest = parameters.filter(({ questionToken, dotDotDotToken }) => !questionToken && !dotDotDotToken).length;
  return Array.from(
    { length: parameters.length - fewest + 1 },
    (_, extra) => `can be called with ${fewest + extra} argument(s)`,
  );
}

function memberPromises(report: Report, member: Member): string[] {
  const promises = ['exists', ...callPromises(member), ...report.literals(member).map((text) => `allows '${text}'`)];
  const isProperty = ts.isPropertyDeclaration(member) || ts.isPropertySignature(member);
  if (ts.isSetAccessor(member) || (isProperty && !hasModifier(member, ts.ModifierFlags.Readonly)))
    promises.push('can be set');
  if (ts.isPropertySignature(member) && member.questionToken) promises.push('may be left out');
  const signal = isProperty ? /^(\w*)Signal\w*</.exec(member.type?.getText() ?? '') : null;
  // A signal is read as a method is called, so one may take the other's place.
  if (signal) promises.push('can be called with 0 argument(s)');
  if (signal && ['Model', 'Writable'].includes(signal[1])) promises.push('is a writable signal');
  return promises;
}

/** What a class extends or implements, of the types that an app can name too. */
function heritagePromises(report: Report, node: Declaration): string[] {
  const exported = report.exports().map(([name]) => name);
  const isNameable = (name: string): boolean => exported.includes(name) || !report.named(name).length;
  return report
    .lineage(node)
    .flatMap((owner) =>
      [ts.SyntaxKind.ExtendsKeyword, ts.SyntaxKind.ImplementsKeyword].flatMap((keyword) =>
        report.heritage(owner, keyword),
      ),
    )
    .filter((name) => isNameable(name) && !LIFECYCLE_HOOK.test(name))
    .map((name) => `is a ${name}`);
}

function exportPromises(report: Report, name: string, node: Declaration): string[] {
  const own = [
    'is exported',
    ...callPromises(node),
    ...heritagePromises(report, node),
    ...templatePromises(report, node),
  ];
  if (!ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node)) own.push('is a value');
  if (!ts.isClassDeclaration(node) && !ownMembers(node).length)
    own.push(...report.literals(node).map((text) => `allows '${text}'`));

  const members = report.members(node).filter((member) => nameOf(member) && !ANGULAR_MEMBER.test(nameOf(member)));
  return [
    ...own.map((promise) => `${name} ${promise}`),
    ...members.flatMap((member) => {
      const separator = hasModifier(member, ts.ModifierFlags.Static) ? '.' : '#';
      return memberPromises(report, member).map((promise) => `${name}${separator}${nameOf(member)} ${promise}`);
    }),
  ];
}

function promisesOf(markdown: string): Set<string> {
  const report = new Report(markdown);
  const listed = codeBlocks(markdown, 'text').flatMap((text) => text.trim().split('\n'));
  return new Set([
    ...report.exports().flatMap(([name, node]) => exportPromises(report, name, node)),
    ...listed.map((name) => `${name} exists`),
  ]);
}

/** What a release's report promised, and the present one does not. */
export function brokenPromises(released: string, present: string): string[] {
  const kept = promisesOf(present);
  return [...promisesOf(released)].filter((promise) => !kept.has(promise));
}
