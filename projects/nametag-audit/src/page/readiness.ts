import { documents } from './frames';
import { CONTROL, elementsIn, isRendered, ownText } from './wiring';

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Resolves once the DOM has been still for `calm` ms and transitions have ended, or after `limit` ms. */
export async function settle(calm: number, limit: number): Promise<void> {
  const start = performance.now();
  let changed = start;
  const observer = new MutationObserver(() => {
    changed = performance.now();
  });
  const watched = documents();
  watched.forEach((each) =>
    observer.observe(each, { subtree: true, childList: true, attributes: true, characterData: true }),
  );
  const isEnding = (animation: Animation): boolean =>
    animation.playState === 'running' && Number(animation.effect?.getComputedTiming().endTime) <= limit;
  const isBusy = (): boolean =>
    performance.now() - changed < calm ||
    watched.some((each) => each.fonts.status === 'loading' || each.getAnimations().some(isEnding));
  while (isBusy() && performance.now() - start < limit) await pause(25);
  observer.disconnect();
}

const CONTENT = `${CONTROL}, img, canvas, video, audio, object, embed, iframe, frame, button, input, a[href]`;

function isContent(element: Element): boolean {
  // An SVG that holds only filters or a sprite's symbols draws nothing.
  const draws = element.matches('svg') && (element as SVGSVGElement).getBBox().width > 0;
  const hasText = ownText(element) !== '' && !element.matches('noscript');
  return (draws || hasText || element.matches(CONTENT)) && isRendered(element);
}

export function isBlank(): boolean {
  if (!document.body) return true;
  const elements = elementsIn(document.body);
  if (elements.some(isContent)) return false;
  // With no script that could have failed, hidden controls are what the author meant to serve.
  return !(
    isRendered(document.body) &&
    !document.scripts.length &&
    elements.some((each) => each.matches('input, select, textarea'))
  );
}
