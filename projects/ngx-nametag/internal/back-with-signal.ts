import { Field } from './core';

const VALUES = Symbol();

interface Backed {
  readonly field: Field;
  [VALUES]?: Record<PropertyKey, unknown>;
}

/**
 * Makes a control's plain inputs reactive. To apps they stay plain members. Call it in the class's static block.
 * It needs `useDefineForClassFields` off, or each field would hide its accessor.
 *
 * They share the signal of the field's members, because most are never set and controls come by the thousand.
 */
export function backWithSignal<T extends object>(prototype: T, names: readonly (keyof T)[]): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      get(this: Backed): unknown {
        this.field.members();
        return this[VALUES]?.[name];
      },
      set(this: Backed, value: unknown): void {
        this[VALUES] ??= {};
        if (Object.is(this[VALUES][name], value)) return;
        this[VALUES][name] = value;
        this.field.join({});
      },
    });
  }
}
