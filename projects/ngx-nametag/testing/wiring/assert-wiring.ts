import { unlinkedErrors } from './error-rules';
import { controlsIn } from './fields';
import { sharedRadioNames, unnamedGroups } from './group-rules';
import { danglingReferences, duplicateIds } from './id-rules';
import { nameOf } from './name';
import { Problem } from './problem';

/** The audit leaves this rule to axe, which does not run in every unit test environment. */
function unnamedControls(root: Node): Problem[] {
  return controlsIn(root)
    .filter((control) => !nameOf(control))
    .map((element) => ({ rule: 'control-unnamed', element, message: 'The control has no accessible name.' }));
}

const RULES = [duplicateIds, danglingReferences, unnamedControls, unnamedGroups, sharedRadioNames, unlinkedErrors];

function openingTag(element: Element): string {
  const attributes = ['id', 'type', 'role', 'name', 'for'].filter((name) => element.hasAttribute(name));
  return `<${[element.localName, ...attributes.map((name) => `${name}="${element.getAttribute(name)}"`)].join(' ')}>`;
}

/**
 * Throws an error that lists every wiring fault under `root`: a repeated id, a reference to a missing id, a control or
 * group without a name, radio groups that share a `name`, or an error that its field does not refer to.
 * It judges any markup, under any test runner, in jsdom or a browser.
 */
export function assertWiring(root: Element | Document = document): void {
  if (!root?.nodeType) {
    throw new TypeError('assertWiring needs an element or a document, such as fixture.nativeElement.');
  }
  const problems = RULES.flatMap((rule) => rule(root));
  if (!problems.length) return;
  const lines = problems.map(({ rule, element, message }) => `- ${rule} at ${openingTag(element)}: ${message}`);
  throw new Error(`Found ${problems.length} wiring ${problems.length > 1 ? 'faults' : 'fault'}:\n${lines.join('\n')}`);
}
