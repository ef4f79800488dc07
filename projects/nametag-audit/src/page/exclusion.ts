import { outerOf } from './frames';
import { lineage } from './wiring';

/** Whether the element is in a part of the page that one of the selectors leaves out. */
export function isExcluded(element: Element | null, exclude: string[]): boolean {
  if (!element || !exclude.length) return false;
  return (
    lineage(element).some((each) => exclude.some((selector) => each.matches(selector))) ||
    isExcluded(outerOf(element), exclude)
  );
}
