import { WritableSignal, signal, untracked } from '@angular/core';

type Values = Readonly<Record<PropertyKey, unknown>>;

const stores = /* @__PURE__ */ new WeakMap<object, WritableSignal<Values>>();

function storeOf(instance: object): WritableSignal<Values> {
  const store = stores.get(instance) ?? signal({});
  stores.set(instance, store);
  return store;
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
