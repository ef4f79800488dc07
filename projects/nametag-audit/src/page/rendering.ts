import { documents } from './frames';
import { isBlank } from './readiness';
import { CONTROL, controlsIn, elementsIn, isRendered, ownText, textOf, textsIn } from './wiring';

/** How far the page has got with drawing itself. */
export interface Rendering {
  isBlank: boolean;
  /** It has no script, so nothing more will come. */
  isStatic: boolean;
  /** Here and below, its header, navigation and footer do not count. */
  hasFields: boolean;
  /** It has no field and hardly any text. */
  isShell: boolean;
  /** It has the root element of an Angular app that has not started. */
  isUnstarted: boolean;
  /** It has a router outlet or a mount point that no app has drawn in. */
  hasEmptyOutlet: boolean;
  /** How it says that it is busy, if it does. */
  busySign?: string;
}

const SHELL_TEXT_LENGTH = 200;
const FRAMING = 'header, nav, footer, [role="banner"], [role="navigation"], [role="contentinfo"]';
const SPINNER = 'progress:not([value]), [role="progressbar"]:not([aria-valuenow])';
/** "Loading", or a few words of any language that trail off. */
const PLACEHOLDER = /^(loading|please wait)\b.{0,30}$|^.{1,40}(…|\.\.\.)$/i;

function isUnstartedRoot(element: Element): boolean {
  if (!element.matches('app-root:not([ng-version], :defined)')) return false;
  return !element.querySelector(`${CONTROL}, a[href], button, h1, h2`) && textOf(element).length < SHELL_TEXT_LENGTH;
}

function isEmptyOutlet(element: Element): boolean {
  if (element.matches('#root, #app')) return !element.querySelector('a[href], button, h1, h2');
  // Angular marks the root that it has started, whatever splash screen stood in it before.
  if (element.localName.endsWith('-root')) return element.matches(':not([ng-version], :defined)');
  return element.matches('router-outlet:not([name])') && !element.nextElementSibling?.localName.includes('-');
}

export function rendering(): Rendering {
  const elements = document.body ? elementsIn(document.documentElement) : [];
  const hasFields = documents().some((each) => controlsIn(each).some((control) => !control.closest(FRAMING)));
  const texts = hasFields || !document.body ? [] : textsIn(document.body).filter((text) => !text.closest(FRAMING));
  const isShell = !hasFields && texts.map(ownText).join('').length < SHELL_TEXT_LENGTH;
  const isUnstarted = elements.some(isUnstartedRoot);
  const shows = (selector: string): boolean => elements.some((each) => each.matches(selector) && isRendered(each));

  const busySign = (): string | undefined => {
    // A busy control is waiting for its own options, in a page that is ready.
    if (shows(`[aria-busy="true"]:not(${CONTROL}, button)`)) return 'it has aria-busy="true"';
    const prose = texts.filter((text) => !text.closest('h1, h2, a, button')).map(ownText);
    if (isShell && prose.length === 1 && PLACEHOLDER.test(prose[0])) return `it shows only "${prose[0]}"`;
    if (isShell && shows(SPINNER)) return 'it shows only a progress indicator';
    return isUnstarted ? 'Angular has not started in <app-root>' : undefined;
  };
  const isStatic = !document.scripts.length;
  return {
    isBlank: isBlank(),
    isStatic,
    hasFields,
    isShell,
    isUnstarted,
    hasEmptyOutlet: elements.some(isEmptyOutlet),
    busySign: isStatic ? undefined : busySign(),
  };
}

/** One password box, and not for a new password: two would be a sign-up or a change of password. */
export function asksForPassword(): boolean {
  const boxes = documents().flatMap((each) =>
    controlsIn(each).filter((control) => control.matches('[type="password"]')),
  );
  return boxes.length === 1 && !boxes[0].matches('[autocomplete~="new-password"]');
}
