import { Field, isCalledError, isMarkedError, ownText, styleOf, wrappersOf } from './wiring';

let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

function isRed(color: string | undefined): boolean {
  // Painting it is the one way to read every CSS colour syntax.
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!canvas || !color) return false;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
  const lead = red - Math.max(green, blue);
  return alpha > 127 && lead > 55 && Math.abs(green - blue) < lead * 0.6;
}

export function isRedText(text: Element): boolean {
  return isRed(styleOf(text)?.color);
}

const ERROR_WORDS =
  /\b(error|invalid|required|must|missing|(can ?not|can't) be|not (a )?valid|fill (in|out)|please (\w+ )?(enter|select|choose|provide|accept|tick|check|agree|correct|fix))\b|^(enter|select|choose|tick) /i;

export function looksLikeSuccess(text: Element): boolean {
  const isStyled = wrappersOf(text).some((each) => /success/i.test(each.getAttribute('class') ?? ''));
  return (
    isStyled ||
    (!isMarkedError(text) && /\b(thanks?|success\w*|saved|sent|submitted|done|sending|saving)\b/i.test(ownText(text)))
  );
}

/** Whether text that a submit brought up reads as an error. Too loose a test for text that was there all along. */
export function looksLikeError(text: Element): boolean {
  if (looksLikeSuccess(text)) return false;
  return (
    isMarkedError(text) ||
    isRedText(text) ||
    ERROR_WORDS.test(ownText(text)) ||
    wrappersOf(text).some((each) => each.matches('[class*="danger"], [class*="validation"]'))
  );
}

/** Whether a sighted person would take the field for invalid, by its class or its border. */
export function looksInvalid({ controls }: Field): boolean {
  return controls.some((control) => {
    const style = styleOf(control);
    // A red border on the focused control may only be the brand's focus ring.
    const hasRedBorder =
      style?.borderBottomWidth !== '0px' && isRed(style?.borderBottomColor) && !control.matches(':focus');
    return hasRedBorder || isCalledError(control);
  });
}
