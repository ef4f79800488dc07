import { isExcluded } from './exclusion';
import { allForms, isBehind, modalDialogs } from './forms';
import { documents, foreignFrames, hiddenFrames } from './frames';
import { selectorOf } from './identify';
import { CONTROL, elementsIn, fieldsOf, isExposed, isRendered, lineage } from './wiring';

/** What keeps a field or a form from being tested, from the least in its way to the most. */
const OBSTACLES = ['none', 'disabled', 'behind-modal', 'hidden', 'excluded'] as const;
export type Obstacle = (typeof OBSTACLES)[number];

export interface Counted {
  selector: string;
  obstacle: Obstacle;
  /** The place among the page's forms of this form, or of this field's. It is -1 outside any. */
  form: number;
}

/** Every field in the page, shown or not, and every form that has one. */
export interface Census {
  fields: Counted[];
  forms: Counted[];
  foreignFrames: number;
}

/** A closed list of options, or a native input that a widget hides and stands in for, is no field of its own. */
function isPartOfWidget(control: Element): boolean {
  if (isExposed(control)) return false;
  const isHiddenFilePicker = control.matches('[type="file"]') && isExposed(control.parentElement ?? control);
  return isHiddenFilePicker || control.matches('[role="listbox"], [aria-hidden="true"], input[tabindex="-1"]');
}

function least(obstacles: Obstacle[]): Obstacle {
  return OBSTACLES.find((obstacle) => obstacles.includes(obstacle)) ?? 'none';
}

export function takeCensus(exclude: string[]): Census {
  const forms = allForms();
  const shown = documents();
  const elements = [...shown, ...hiddenFrames()].flatMap((each) => elementsIn(each));
  const modals = modalDialogs();
  // These hide the rest of the page themselves, with `aria-hidden` or `inert`.
  const scriptedModals = elements.filter(
    (each) => each.matches('[role="dialog"], [role="alertdialog"]') && isExposed(each),
  );

  const obstacleOf = (control: Element): Obstacle => {
    if (isExcluded(control, exclude)) return 'excluded';
    if (!shown.includes(control.ownerDocument) || !isRendered(control)) return 'hidden';
    if (isBehind(modals, control)) return 'behind-modal';
    if (!isExposed(control)) return isBehind(scriptedModals, control) ? 'behind-modal' : 'hidden';
    return control.matches(':disabled') ? 'disabled' : 'none';
  };
  const formOf = (control: Element): number => {
    const form = (control as HTMLInputElement).form ?? lineage(control).find((each) => forms.includes(each));
    return form ? forms.indexOf(form) : -1;
  };

  const controls = elements.filter((each) => each.matches(CONTROL) && !isPartOfWidget(each));
  const fields = fieldsOf(controls).map((field) => ({
    selector: selectorOf(field.controls[0]),
    obstacle: least(field.controls.map(obstacleOf)),
    form: formOf(field.controls[0]),
  }));
  return {
    fields,
    forms: forms.flatMap((form, index) => {
      const obstacles = fields.filter((field) => field.form === index).map(({ obstacle }) => obstacle);
      const obstacle = isExcluded(form, exclude) ? 'excluded' : least(obstacles);
      return obstacles.length ? [{ selector: selectorOf(form), obstacle, form: index }] : [];
    }),
    foreignFrames: foreignFrames().filter((frame) => !isExcluded(frame, exclude)).length,
  };
}
