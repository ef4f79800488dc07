import { CHOICE, Field, GROUP, RADIO, controlsIn, fieldsOf, groupsAround, nativeSets } from './fields';
import { mention, nameOf } from './name';
import { Problem, quote } from './problem';
import { contains, elementsIn, groupBy, isExposed } from './tree';

function needsName(group: Element): boolean {
  const controls = controlsIn(group);
  const own = controls.filter((control) => groupsAround(control)[0] === group);
  if (groupsAround(group).some((outer) => nameOf(outer) && controlsIn(outer).length === controls.length)) return false;
  if (group.matches('[role="radiogroup"]')) return controls.length > 0;
  if (own.filter((control) => control.matches(RADIO)).length > 1) return true;
  if (own.length > 1 && own.every((control) => control.matches(CHOICE))) return true;
  // A fieldset around a whole form, submit button and all, is there to disable it or to lay it out.
  return own.length > 1 && !group.querySelector('[type="submit"], button:not([type])');
}

export function unnamedGroups(root: Node): Problem[] {
  const rule = 'group-unnamed';
  const unnamed = elementsIn(root)
    .filter((element) => element.matches(GROUP) && isExposed(element) && !nameOf(element) && needsName(element))
    .map((element) => ({
      rule,
      element,
      message: `The group around ${mention(controlsIn(element)[0])} has no name, so its question is not read out.`,
    }));
  // In a table, the row and column headers ask the question.
  const radios = controlsIn(root).filter(
    (control) => control.matches(RADIO) && !control.closest('td, [role="gridcell"]'),
  );
  const sets = fieldsOf(radios).filter(({ controls }) => controls.length > 1);
  // One legend cannot ask two questions, unless each radio brings its own.
  const sharesGroup = (set: Field): boolean =>
    !set.controls[0].matches('[aria-label], [aria-labelledby], [aria-describedby]') &&
    sets.some((other) => other !== set && other.groups[0] === set.groups[0]) &&
    !!nameOf(set.groups[0]);
  const ungrouped = sets
    .filter((set) => !set.groups.length || sharesGroup(set))
    .map(({ controls: [element] }) => ({
      rule,
      element,
      message: `The radio ${mention(element)} and its fellows have no named group of their own, so their question is not read out.`,
    }));
  return [...unnamed, ...ungrouped];
}

/** The first radio that answers another question than the first of the set does. */
function firstStranger(radios: HTMLInputElement[]): Element | undefined {
  const repeat = Array.from(groupBy(radios, (radio) => nameOf(radio) && `${nameOf(radio)}\n${radio.value}`)).find(
    ([answer, same]) => answer && same.length > 1,
  )?.[1][1];
  const [home, ...outer] = groupsAround(radios[0]);
  const elsewhere = radios.find((radio) => groupsAround(radio)[0] && groupsAround(radio)[0] !== home);
  if (!home || !elsewhere) return repeat;
  // One question may have sections ("Morning", "Afternoon") inside a group that holds nothing else.
  const whole = [home, ...outer].find((group) => radios.every((radio) => contains(group, radio)));
  const isOneQuestion = whole && (whole === home || controlsIn(whole).length === radios.length);
  return isOneQuestion ? repeat : elsewhere;
}

export function sharedRadioNames(root: Node): Problem[] {
  return nativeSets(controlsIn(root).filter((control) => control.matches('[type="radio"]'))).flatMap((radios) => {
    const element = firstStranger(radios);
    const message = `Separate radio groups share the name ${quote(radios[0].name)}, so a choice in one clears the other.`;
    return element ? [{ rule: 'radio-name-shared', element, message }] : [];
  });
}
