import { Injector, NgZone } from '@angular/core';

/** An observer that does not wake zone.js. Not for the server. */
export function createObserver(injector: Injector, callback: MutationCallback): MutationObserver {
  return injector.get(NgZone).runOutsideAngular(() => new MutationObserver(callback));
}

/** Calls back when a node changes, until the returned function is called. */
export function observe(
  injector: Injector,
  node: Node,
  options: MutationObserverInit,
  callback: MutationCallback,
): () => void {
  const observer = createObserver(injector, callback);
  observer.observe(node, options);
  return () => observer.disconnect();
}
