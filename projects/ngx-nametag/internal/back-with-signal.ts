import { WritableSignal, signal, untracked } from '@angular/core';

type Values = Readonly<Record<PropertyKey, unknown>>;

const stores = /* @__PURE__ */ new WeakMap<object, WritableSignal<Values>>();

function storeOf(instance: object): WritableSignal<Values> {
  const store = stores.get(instance) ?? signal({});
  stores.set(instance, store);
  return store;
}

/**
 * Makes plain inputs reactive. To apps they stay plain members. Declare each with `declare`, so that
 * no field hides its accessor, and call this in the class's static block.
 *
 * An instance has one signal for them all, because most are never set and controls come by the thousand.
 */
export function backWithSignal<T extends object>(prototype: T, names: readonly (keyof T)[]): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      get(this: T): unknown {
        return storeOf(this)()[name];
      },
      set(this: T, value: unknown): void {
        const store = storeOf(this);
        const values = untracked(store);
        if (!Object.is(values[name], value)) store.set({ ...values, [name]: value });
      },
    });
  }
}
