// What a directive promises to templates, read from the type arguments of its `ɵcmp` or `ɵdir`.
import ts from 'typescript';
import { type Declaration, nameOf, ownMembers, type Report } from './report.mts';

interface Definition {
  selector: string | null;
  exportAs: string[] | null;
  inputs: Record<string, { alias: string; required: boolean }>;
  outputs: Record<string, string>;
  slots: string[] | null;
  hostDirectives: { inputs: Record<string, string>; outputs: Record<string, string> }[] | null;
}

/** The value that a literal type spells out. Anything else, such as `never`, is null. */
function valueOf(type: ts.Node | undefined): unknown {
  if (!type) return null;
  if (ts.isLiteralTypeNode(type)) return JSON.parse(type.getText());
  if (ts.isTupleTypeNode(type)) return type.elements.map(valueOf);
  if (!ts.isTypeLiteralNode(type)) return null;
  return Object.fromEntries(
    type.members
      .filter(ts.isPropertySignature)
      .map((member) => [nameOf(member), valueOf(member.type)])
      .map(([key, value]) => [String(key).replaceAll('"', ''), value]),
  );
}

export function definitionOf(node: Declaration): Definition | undefined {
  const member = ownMembers(node).find((member) => ['ɵcmp', 'ɵdir'].includes(nameOf(member)));
  if (!member) return undefined;
  const { typeArguments = [] } = (member as ts.PropertyDeclaration).type as ts.TypeReferenceNode;
  const [, selector, exportAs, inputs, outputs, , slots, , hostDirectives] = typeArguments.map(valueOf);
  return { selector, exportAs, inputs, outputs, slots, hostDirectives } as Definition;
}

function bindings({ inputs, outputs, hostDirectives }: Definition): string[] {
  const hosted = hostDirectives ?? [];
  const allInputs = [
    ...Object.values(inputs),
    ...hosted.flatMap((host) => Object.values(host.inputs)).map((alias) => ({ alias, required: false })),
  ];
  const allOutputs = [outputs, ...hosted.map((host) => host.outputs)].flatMap((names) => Object.values(names));
  return [
    ...allInputs.map(({ alias }) => `has the input ${alias}`),
    ...allInputs.filter(({ required }) => !required).map(({ alias }) => `works without the input ${alias}`),
    ...allOutputs.map((alias) => `has the output ${alias}`),
  ];
}

function split(selectors: string[]): string[] {
  return selectors.flatMap((list) => list.split(',')).map((selector) => selector.trim());
}

export function templatePromises(report: Report, node: Declaration): string[] {
  const own = definitionOf(node);
  if (!own) return [];
  return [
    ...split(own.selector ? [own.selector] : []).map((selector) => `has the selector ${selector}`),
    ...split(own.slots ?? []).map((selector) => `projects ${selector}`),
    ...(own.exportAs ?? []).map((name) => `is exported to templates as ${name}`),
    ...report
      .lineage(node)
      .flatMap((owner) => definitionOf(owner) ?? [])
      .flatMap(bindings),
  ];
}
