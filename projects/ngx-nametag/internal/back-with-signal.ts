import { WritableSignal, signal, untracked } from '@angular/core';

const VALUES = Symbol();

interface Backed {
  [VALUES]?: WritableSignal<Record<PropertyKey, unknown>>;
}

/** Its record is changed in place. */
const NEVER_EQUAL = { equal: (): boolean => false };

function valuesOf(instance: Backed): WritableSignal<Record<PropertyKey, unknown>> {
  instance[VALUES] ??= signal({}, NEVER_EQUAL);
  return instance[VALUES];
}

/**
 * Makes plain inputs reactive. To apps they stay plain members. Call it in the class's static block.
 * It needs `useDefineForClassFields` off, or each field would hide its accessor.
 *
 * An instance has one signal for them all, because most are never set and controls come by the thousand.
 */
export function backWithSignal<T extends object>(prototype: T, names: readonly (keyof T)[]): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      get(this: Backed): unknown {
        return valuesOf(this)()[name];
      },
      set(this: Backed, value: unknown): void {
        const values = untracked(valuesOf(this));
        if (Object.is(values[name], value)) return;
        values[name] = value;
        valuesOf(this).set(values);
      },
    });
  }
}
