/** Says whether two values are the same option. */
export type Compare = (a: never, b: never) => boolean;

/** What a form starts with where it means no choice. */
export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || value === '';
}

/** An app's function is written for its own values, and is never given a blank one. */
export function isSame(a: unknown, b: unknown, compare: Compare): boolean {
  return Object.is(a, b) || (!isBlank(a) && !isBlank(b) && compare(a as never, b as never));
}

/** A map whose keys are compared as an app asks. It only searches for a key that is a copy. */
export class ValueMap<Item extends object> {
  private readonly items = new Map<unknown, Item>();

  constructor(private readonly compare: () => Compare) {}

  set(value: unknown, item: Item): void {
    this.items.set(value, item);
  }

  get(value: unknown): Item | undefined {
    const compare = this.compare();
    const identical = this.items.get(value);
    if (identical || compare === Object.is) return identical;
    for (const [key, item] of this.items) {
      if (isSame(key, value, compare)) return item;
    }
    return undefined;
  }
}
