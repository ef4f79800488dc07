import { DestroyRef, Signal, computed, effect, inject } from '@angular/core';
import { observe, sameItems } from 'ngx-nametag/helpers';
import { Binding, View } from '../binding/binding';
import { bindingAt } from '../binding/choose-binding';
import { Field } from './field';
import { PlacedPart } from './part';
import { Wrapper } from './wrapper';

/** A wrapper that a control stands for. */
export interface Link {
  readonly wrapper: Wrapper;
  readonly binding: Binding | undefined;
}

interface Wrapped {
  readonly field: Field;
  readonly view: View;
  /** Whether the control has a binding of its own. */
  isBound(): boolean;
}

/** Offers a control to its wrappers until it is destroyed, and tells which of them it stands for. */
export function linkToWrappers(
  wrappers: readonly Wrapper[],
  { field, view, isBound }: Wrapped,
): Signal<readonly Link[]> {
  const links = wrappers.map((wrapper, i) => {
    const candidate = {
      field,
      isBound: (): boolean => isBound() || wrappers.slice(0, i).some((nearer) => nearer.isBound),
    };
    wrapper.candidates.update((all) => [...all, candidate]);
    inject(DestroyRef).onDestroy(() => wrapper.candidates.update((all) => all.filter((other) => other !== candidate)));
    return { wrapper, binding: bindingAt(wrapper.injector, view, 'outer') };
  });
  const active = computed(
    () => {
      const refused = wrappers.findIndex((wrapper) => wrapper.standIn() !== field);
      return refused < 0 ? links : links.slice(0, refused);
    },
    { equal: sameItems },
  );
  effect((onCleanup) => active().forEach((link) => onCleanup(standFor(link, field))));
  return active;
}

/** The parts that wrappers which are fields lend to the control that stands for them. */
export function lentBy(links: readonly Link[], field: Field): PlacedPart[] {
  return links.flatMap(({ wrapper }) => (wrapper.field && wrapper.field !== field ? wrapper.field.placedParts() : []));
}

/** Returns the function that ends it. */
function standFor({ wrapper, binding }: Link, field: Field): () => void {
  const lender = wrapper.field === field ? null : wrapper.field;
  lender?.join({ standIn: field });
  // After a change that emits no event, the wrapper's view is not checked. Only its `ng-` classes change.
  const stopObserving =
    binding && !field.isServer
      ? observe(field.injector, wrapper.host, { attributeFilter: ['class'] }, () => binding.check?.())
      : undefined;
  return () => {
    stopObserving?.();
    binding?.release?.();
    lender?.join({ standIn: undefined });
  };
}
