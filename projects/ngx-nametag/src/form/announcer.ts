import { LIVE_ANNOUNCER_ELEMENT_TOKEN, LiveAnnouncer } from '@angular/cdk/a11y';
import { DestroyRef, ElementRef, Injector, afterNextRender, inject } from '@angular/core';

/**
 * Returns a function that has a screen reader say a message, politely. Call it in the constructor
 * of a directive on an element.
 */
export function injectAnnouncer(): (message: string) => void {
  const host: HTMLElement = inject(ElementRef).nativeElement;
  const injector = inject(Injector);
  const destroyRef = inject(DestroyRef);
  let announcer: LiveAnnouncer | undefined;

  const find = (): LiveAnnouncer => {
    const dialog = host.closest('dialog');
    if (!dialog) return injector.get(LiveAnnouncer);
    // A modal <dialog> makes the shared region inert, so there the region has to be inside.
    const region = dialog.appendChild(host.ownerDocument.createElement('div'));
    region.className = 'nt-visually-hidden';
    region.setAttribute('aria-live', 'polite');
    region.setAttribute('aria-atomic', 'true');
    const own = Injector.create({
      parent: injector,
      providers: [{ provide: LiveAnnouncer }, { provide: LIVE_ANNOUNCER_ELEMENT_TOKEN, useValue: region }],
    });
    destroyRef.onDestroy(() => own.destroy());
    return own.get(LiveAnnouncer);
  };

  // A region has to be on the page before its first message, and has no place in the server's HTML.
  afterNextRender(() => (announcer ??= find()));
  return (message) => void (announcer ??= find()).announce(message, 'polite');
}
