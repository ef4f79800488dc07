import { Step, isStep } from '../loading/steps';

/** A target in the config file that says more than where it is. */
export interface DetailedTarget {
  target: string;
  /** The one route of it to audit. */
  route?: string;
  steps?: Step[];
  /** What reports and the baseline call the state that the steps reach. */
  name?: string;
}

export type Target = string | DetailedTarget;

const KEYS = ['target', 'route', 'steps', 'name'];
const STEP_SHAPES = '{ "click": … }, { "fill": …, "value": … }, { "press": … } or { "waitFor": … }, each with text';

export function isRoute(route: string): boolean {
  return !/^([a-z]+:)?\/\//i.test(route) && !route.split(/[/?#]/).includes('..');
}

/** Throws unless what the config file holds is what the type says. */
export function checkDetailedTarget(given: DetailedTarget, where: string): void {
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown) throw new Error(`${where} has the unknown key "${unknown}". It takes ${KEYS.join(', ')}.`);
  const { target, route = '/', name = 'unnamed', steps = [] } = given;
  for (const [key, text] of Object.entries({ target, route, name })) {
    if (typeof text !== 'string' || !text) throw new Error(`${where} needs "${key}" as text.`);
  }
  if (!isRoute(route)) throw new Error(`${where} needs "route" as a path such as /sign-up.`);
  if (!Array.isArray(steps)) throw new Error(`${where} needs "steps" as a list.`);
  const broken = steps.findIndex((step) => !isStep(step));
  if (broken >= 0) throw new Error(`${where}: step ${broken + 1} must be ${STEP_SHAPES}.`);
}
