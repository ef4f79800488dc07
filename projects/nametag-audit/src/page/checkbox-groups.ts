import { Problem, controlsIn, groupsAround, mention, nativeSets } from './wiring';

/** In a table or a list of records, a checkbox picks its row and answers no shared question. */
function picksRow(checkbox: Element): boolean {
  const row = checkbox.closest('li, article, [role="listitem"]');
  const isRecord = !!row?.querySelector('a[href], button, h2, h3, h4');
  return isRecord || !!checkbox.closest('td, th, [role="row"], [role="menu"], [role="listbox"], [role="tree"]');
}

/** Checkboxes that answer one question, by their shared name, with no group to ask it. */
export function ungroupedCheckboxes(page: Document): Problem[] {
  const checkboxes = controlsIn(page).filter((each) => each.matches('[type="checkbox"]') && !picksRow(each));
  // Each box may bring the question along, beside its own label.
  const asksItself = (box: Element): boolean => /\S\s+\S/.test(box.getAttribute('aria-labelledby') ?? '');
  return nativeSets(checkboxes)
    .filter((set) => set.length > 1 && !set.some((box) => groupsAround(box).length) && !set.every(asksItself))
    .map(([element]) => ({
      rule: 'group-unnamed',
      element,
      message: `The checkbox ${mention(element)} and the others of its name have no group, so their question is not read out.`,
    }));
}
