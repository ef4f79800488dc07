import { LIVE_ANNOUNCER_ELEMENT_TOKEN, LiveAnnouncer } from '@angular/cdk/a11y';
import {
  DestroyRef,
  DestroyableInjector,
  ElementRef,
  EnvironmentInjector,
  Injector,
  afterNextRender,
  inject,
} from '@angular/core';

/** The announcer that everything in one dialog shares, and how many are using it. */
const inDialogs = /* @__PURE__ */ new WeakMap<Element, { readonly injector: DestroyableInjector; users: number }>();

/**
 * Returns a function that has a screen reader say one message or several, politely. Call it in the constructor
 * of a directive on an element.
 */
export function injectAnnouncer(): (messages: string | readonly string[]) => void {
  const host: HTMLElement = inject(ElementRef).nativeElement;
  const injector = inject(Injector);
  const destroyRef = inject(DestroyRef);
  let announcer: LiveAnnouncer | undefined;

  const find = (): LiveAnnouncer => {
    const dialog = host.closest('dialog');
    if (!dialog) return injector.get(LiveAnnouncer);
    const shared = inDialogs.get(dialog) ?? {
      injector: announceInside(dialog, injector.get(EnvironmentInjector)),
      users: 0,
    };
    inDialogs.set(dialog, shared);
    shared.users++;
    destroyRef.onDestroy(() => {
      shared.users--;
      if (shared.users) return;
      inDialogs.delete(dialog);
      shared.injector.destroy();
    });
    return shared.injector.get(LiveAnnouncer);
  };

  // A region has to be on the page before its first message, and has no place in the server's HTML.
  afterNextRender(() => {
    announcer ??= find();
  });
  return (messages) => {
    const all = [messages].flat();
    announcer ??= find();
    if (all.length) void announcer.announce(all.reduce(withPause), 'polite');
  };
}

function withPause(speech: string, message: string): string {
  return `${speech}${/[.!?。]$/.test(speech) ? '' : '.'} ${message}`;
}

/** A modal dialog makes the page's region inert, so it needs one inside. */
function announceInside(dialog: Element, parent: Injector): DestroyableInjector {
  const region = dialog.appendChild(dialog.ownerDocument.createElement('div'));
  region.className = 'nt-visually-hidden';
  region.setAttribute('aria-live', 'polite');
  region.setAttribute('aria-atomic', 'true');
  return Injector.create({
    parent,
    providers: [{ provide: LiveAnnouncer }, { provide: LIVE_ANNOUNCER_ELEMENT_TOKEN, useValue: region }],
  });
}
