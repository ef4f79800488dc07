import { Observable } from 'rxjs';

/** The moves of focus into or out of a host. It listens only while someone subscribes, so an unused output is free. */
export function focusCrossings(host: Node, type: 'focusin' | 'focusout'): Observable<FocusEvent> {
  return new Observable((subscriber) => {
    const relay = (event: Event): void => {
      if (!host.contains((event as FocusEvent).relatedTarget as Node | null)) subscriber.next(event as FocusEvent);
    };
    host.addEventListener(type, relay);
    return () => host.removeEventListener(type, relay);
  });
}
