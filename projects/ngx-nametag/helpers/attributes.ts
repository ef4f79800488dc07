/** Writes an attribute if it differs. `true` is written as "true"; `false` and empty text remove it. */
export function setAttribute(element: Element, name: string, value: string | boolean | null | undefined): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

export function splitIds(list: string | null | undefined): string[] {
  return list?.match(/\S+/g) ?? [];
}

/** Our share of an attribute that lists ids, such as `aria-describedby`. The app and other libraries write to it too. */
export class IdList {
  /** @param ours The ids that are there already and count as ours, such as those that the server listed. */
  constructor(
    private readonly element: Element,
    private readonly name: string,
    private ours: readonly string[] = [],
  ) {}

  /** Replaces the ids that we listed before, after any that someone else has listed. */
  write(ids: readonly string[]): void {
    if (!ids.length && !this.ours.length) return;
    const listed = splitIds(this.element.getAttribute(this.name));
    const others = listed.filter((id) => !this.ours.includes(id) && !ids.includes(id));
    setAttribute(this.element, this.name, [...new Set([...others, ...ids])].join(' '));
    this.ours = ids;
  }
}
