import { documents } from './frames';
import { elementsIn } from './wiring';

/** Links that fetch a file, or that a script turns into a write. */
const NOT_TO_A_PAGE = '[download], [data-method], [data-turbo-method]';

function addressOf(element: Element): string | undefined {
  if (element.matches('a[href], area[href]'))
    return URL.parse(element.getAttribute('href') ?? '', element.baseURI)?.href;
  // Angular leaves a literal `routerLink` on a button, where it writes no `href`.
  const route = element.getAttribute('routerlink');
  return route?.startsWith('/') ? URL.parse(`.${route}`, element.baseURI)?.href : undefined;
}

/** Where the page's links lead, those in closed menus included. */
export function links(): string[] {
  const elements = documents().flatMap((each) => elementsIn(each));
  return elements.filter((each) => !each.matches(NOT_TO_A_PAGE)).flatMap((each) => addressOf(each) ?? []);
}
