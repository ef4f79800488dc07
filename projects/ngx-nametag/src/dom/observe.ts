import { Injector, NgZone } from '@angular/core';

/** Calls back when a node changes, without waking zone.js, until the returned function is called. Not for the server. */
export function observe(
  injector: Injector,
  node: Node,
  options: MutationObserverInit,
  callback: MutationCallback,
): () => void {
  const observer = injector.get(NgZone).runOutsideAngular(() => new MutationObserver(callback));
  observer.observe(node, options);
  return () => observer.disconnect();
}
