/** One fault in a form's markup. The audit command bundles this folder, so nothing here imports a package. */
export interface Problem {
  rule: string;
  element: Element;
  message: string;
  /** Tells apart problems of one rule on one element. Never holds an id, which may change between builds. */
  detail?: string;
  /** The error text that the problem is about. */
  errorText?: string;
}

/** Page text as it appears in a message. */
export function quote(text: string): string {
  const characters = Array.from(text.slice(0, 200));
  return `"${characters.length > 80 ? characters.slice(0, 79).join('') + '…' : text}"`;
}
