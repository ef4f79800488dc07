import type { Page } from 'playwright-core';
import type { PageProblem } from './page/main';

interface TreeNode {
  name: string;
  description: string;
  role: string;
  invalid: boolean;
}

/** What in the accessibility tree would show a suspicion from the DOM to be wrong. */
const REFUTED: Record<string, (node: TreeNode, problem: PageProblem) => boolean> = {
  'group-unnamed': ({ role, name }) => /group/.test(role) && name !== '',
  'invalid-not-exposed': ({ invalid }) => invalid,
  'error-not-linked': ({ name, description }, { errorText }) =>
    !!errorText && `${name} ${description}`.includes(errorText),
};

/**
 * Drops the problems that Chromium's accessibility tree refutes. It knows what the DOM does not tell: text from a
 * style sheet, closed shadow roots and `ElementInternals`. In other browsers the DOM's word stands.
 */
export async function confirm(page: Page, problems: PageProblem[]): Promise<PageProblem[]> {
  const isChromium = page.context().browser()?.browserType().name() === 'chromium';
  if (!isChromium || !problems.some(({ rule }) => rule in REFUTED)) return problems;
  const session = await page.context().newCDPSession(page);
  const isRefuted = async (problem: PageProblem): Promise<boolean> => {
    const { result } = await session.send('Runtime.evaluate', {
      expression: `__nametagAudit.elements[${problem.handle}]`,
    });
    const { nodes } = await session.send('Accessibility.getPartialAXTree', {
      objectId: result.objectId,
      fetchRelatives: false,
    });
    const [{ name, description, role, properties }] = nodes;
    const node = {
      name: String(name?.value ?? '').trim(),
      description: String(description?.value ?? ''),
      role: String(role?.value),
      invalid: !!properties?.some((property) => property.name === 'invalid' && property.value.value !== 'false'),
    };
    return REFUTED[problem.rule](node, problem);
  };
  try {
    const refuted = await Promise.all(problems.map((problem) => problem.rule in REFUTED && isRefuted(problem)));
    return problems.filter((_, index) => !refuted[index]);
  } finally {
    await session.detach();
  }
}
