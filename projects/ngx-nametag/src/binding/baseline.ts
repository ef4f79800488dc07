/**
 * The value that a native reset goes back to, where the model has no default of its own: the last
 * that the app gave. The first would not do, since the app may have loaded another record since.
 */
export class Baseline {
  private seen: unknown;
  private edited = false;

  constructor(public value: unknown) {
    this.seen = value;
  }

  /** The next value is a person's, or what the app makes of it. */
  expectEdit(): void {
    this.edited = true;
  }

  /** Call it with the value at each render. */
  observe(value: unknown, dirty: boolean): void {
    const written = !this.edited && !Object.is(value, this.seen);
    if (written || !dirty) this.value = value;
    this.seen = value;
    this.edited = false;
  }
}
