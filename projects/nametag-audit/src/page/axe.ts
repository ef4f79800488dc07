import type Axe from 'axe-core';
import type { Severity } from '../finding';
import { resolvePath } from './frames';
import { Problem, squash } from './wiring';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

export interface AxeProblem extends Problem {
  axe: { severity: Severity; act: string[]; helpUrl: string; title: string; description: string };
}

export interface AxeScope {
  disableRules: string[];
  /** Rules to run although WCAG 2.2 AA does not ask for them. */
  enableRules?: string[];
  exclude: string[];
}

/** axe takes a page with no background for white, although the browser paints it dark in a dark colour scheme. */
function declareCanvas(): Animation | undefined {
  const { documentElement: root, body } = document;
  const isBare = (element: Element): boolean => /^rgba\(0, 0, 0, 0\) none/.test(getComputedStyle(element).background);
  if (!isBare(root) || !isBare(body)) return undefined;
  return root.animate({ backgroundColor: ['Canvas', 'Canvas'] }, { duration: Infinity });
}

function isStandard(tags: string[]): boolean {
  return tags.some((tag) => WCAG_22_AA.includes(tag)) && !tags.some((tag) => /^(experimental|deprecated)$/.test(tag));
}

export async function runAxe(axe: typeof Axe, scope: AxeScope, onlyColours = false): Promise<AxeProblem[]> {
  const { disableRules, enableRules = [], exclude } = scope;
  const rules = axe
    .getRules()
    .filter(({ ruleId, tags }) => (isStandard(tags) || enableRules.includes(ruleId)) && !disableRules.includes(ruleId))
    .filter(({ tags }) => !onlyColours || tags.includes('cat.color'));
  if (!rules.length) return [];
  const canvas = declareCanvas();
  const { violations } = await axe
    .run({ exclude }, { runOnly: rules.map(({ ruleId }) => ruleId), resultTypes: ['violations'], preload: false })
    .finally(() => canvas?.cancel());
  return violations.flatMap(({ id, help, description, helpUrl, nodes }) =>
    nodes.map((node) => {
      // The "any" checks are alternatives: one of several says little alone.
      const [reason] = [...node.none, ...node.all, ...(node.any.length === 1 ? node.any : [])];
      return {
        rule: id,
        element: resolvePath(node.target.flat()) ?? document.documentElement,
        message: `${[help, squash(reason?.message).replace(/\.$/, '')].filter(Boolean).join('. ')}.`,
        axe: {
          severity: node.impact ?? 'serious',
          act: rules.find(({ ruleId }) => ruleId === id)?.actIds ?? [],
          helpUrl,
          title: help,
          description,
        },
      };
    }),
  );
}
