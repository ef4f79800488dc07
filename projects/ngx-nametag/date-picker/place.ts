/** Between the dialog and its box, and between the dialog and the edge of the window. */
const GAP = 6;

const within = (wanted: number, most: number): number => Math.max(GAP, Math.min(wanted, most - GAP));

/** Puts a dialog under a box, or over it if only there is room, and always inside the window. */
export function place(dialog: HTMLElement, box: Element): void {
  const { clientWidth, clientHeight } = dialog.ownerDocument.documentElement;
  const { offsetWidth: width, offsetHeight: height } = dialog;
  const { top, bottom, left, right } = box.getBoundingClientRect();
  const [below, above] = [bottom + GAP, top - GAP - height];
  const goesAbove = below + height > clientHeight && above >= 0;
  const start = getComputedStyle(box).direction === 'rtl' ? right - width : left;
  dialog.style.top = `${within(goesAbove ? above : below, clientHeight - height)}px`;
  dialog.style.left = `${within(start, clientWidth - width)}px`;
}
