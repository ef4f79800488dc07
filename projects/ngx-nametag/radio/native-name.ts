import { WritableSignal, signal, untracked } from '@angular/core';
import { ɵField as Field } from 'ngx-nametag';

/** By form, then by name: the groups that have asked for that name, first come first. */
const claims = new WeakMap<Node, Map<string, WritableSignal<readonly NativeName[]>>>();

/**
 * The browser joins all radios of one name in a form into one choice. So the first group to ask for
 * a name has it, and any other, such as the next row of a form array, adds its id to it.
 */
export class NativeName {
  private name = '';
  private queue?: WritableSignal<readonly NativeName[]>;
  private byName?: Map<string, unknown>;

  constructor(private readonly field: Field) {}

  /** The `name` for the group's radios. */
  read(): string {
    const { id } = this.field;
    if (!this.queue) return id;
    return this.queue()[0] === this ? this.name : `${this.name}-${id}`;
  }

  /** Asks for a name, and gives up the one before. */
  claim(name: string): void {
    if (name === this.name) return;
    untracked(() => {
      this.queue?.update((groups) => groups.filter((group) => group !== this));
      if (!this.queue?.().length) this.byName?.delete(this.name);
      this.name = name;
      this.queue = undefined;
      if (name) {
        const host = this.field.host as HTMLElement;
        const form = host.closest('form') ?? host.ownerDocument;
        const byName = claims.get(form) ?? new Map<string, WritableSignal<readonly NativeName[]>>();
        claims.set(form, (this.byName = byName));
        byName.set(name, (this.queue = byName.get(name) ?? signal([])));
        this.queue.update((groups) => [...groups, this]);
      }
      this.field.revise();
    });
  }
}
