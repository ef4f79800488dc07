import { DestroyRef, ElementRef, EventEmitter, NgZone, inject } from '@angular/core';
import { bringIntoView, findId, isShown, report, rootOf } from 'ngx-nametag/helpers';
import { Place } from './place';

/** A field that focus is about to go to, but that is not shown. */
export interface NtReveal {
  /** Its path in the form's model, such as `addresses.0.city`. Without a model, its `name`. */
  readonly path: string;
  /** Its control, if that has been made. */
  readonly element: HTMLElement | undefined;
}

/** Long enough for a tab's animation, or for a deferred block to load. */
const PATIENCE_MS = 5000;
const POLL_MS = 30;
/** A person who does one of these has moved on, and must not lose focus to a late field. */
const MOVING_ON = ['keydown', 'pointerdown'];

/** Moves focus to where an error can be put right, and has that shown first if it is not. */
export class Revealer {
  readonly requests = new EventEmitter<NtReveal>();

  private readonly form: HTMLFormElement = inject(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private stopWaiting?: () => void;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.stopWaiting?.());
  }

  /** Whether the app can be asked to show a field. */
  get canAsk(): boolean {
    return this.requests.observed;
  }

  /**
   * Says whether focus has moved or is going to.
   *
   * @param find Gives the place as it is now. Showing it may be what creates it.
   */
  reveal(path: string, find: () => Place | undefined): boolean {
    this.stopWaiting?.();
    const place = find();
    if (place) openDetailsAround(place.element);
    if (place && isShown(place.element)) {
      focusPlace(place);
      return true;
    }
    if (this.canAsk) {
      this.zone.run(() => this.requests.emit({ path, element: place?.element }));
    } else if (!place || !this.pressOpenerOf(place.element)) {
      if (place && (typeof ngDevMode === 'undefined' || ngDevMode)) {
        report(112, this.form, `The field "${path}" has an error but is not shown. Show it in (ntReveal) on the form.`);
      }
      return false;
    }
    this.zone.runOutsideAngular(() => this.focusWhenShown(find));
    return true;
  }

  /** A tab or a disclosure that follows ARIA says which panel it shows. */
  private pressOpenerOf(element: HTMLElement): boolean {
    const closed = '[aria-controls][aria-expanded="false"], [aria-controls][role="tab"]:not([aria-selected="true"])';
    const openers = Array.from(rootOf(this.form).querySelectorAll<HTMLElement>(closed)).filter((opener) =>
      findId(opener.getAttribute('aria-controls') ?? '', opener)?.contains(element),
    );
    for (const opener of openers) opener.click();
    return openers.length > 0;
  }

  private focusWhenShown(find: () => Place | undefined): void {
    const page = this.form.ownerDocument;
    const deadline = Date.now() + PATIENCE_MS;
    let lastPosition = '';
    const stop = (): void => {
      clearInterval(timer);
      for (const type of MOVING_ON) page.removeEventListener(type, stop, true);
    };
    const look = (): void => {
      const place = find();
      const position = place && isShown(place.element) ? JSON.stringify(place.element.getBoundingClientRect()) : '';
      // To scroll to a panel that is still sliding in would leave it askew.
      const isReady = !!position && position === lastPosition;
      lastPosition = position;
      if (isReady || Date.now() > deadline) stop();
      if (isReady && place) this.zone.run(() => focusPlace(place));
    };
    const timer = setInterval(look, POLL_MS);
    for (const type of MOVING_ON) page.addEventListener(type, stop, true);
    this.stopWaiting = stop;
  }
}

/** Moves focus, with the label and the errors in view. */
export function focusPlace({ box, focus }: Place): void {
  focus({ preventScroll: true });
  bringIntoView(box, rootOf(box).activeElement);
}

function openDetailsAround(element: Element): void {
  for (let details = element.closest('details'); details; details = details.parentElement?.closest('details') ?? null) {
    details.open = true;
  }
}
