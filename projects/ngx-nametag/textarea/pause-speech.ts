import { DestroyRef, NgZone, inject } from '@angular/core';
import { injectAnnouncer } from 'ngx-nametag/internal';

/** Long enough for a screen reader to have echoed the last key. */
const PAUSE_MS = 1000;

/** Says a message once typing has paused, unless it is what was said last. Create it in an injection context. */
export class PauseSpeech {
  private readonly announce = injectAnnouncer();
  private readonly zone = inject(NgZone);
  private timer?: ReturnType<typeof setTimeout>;
  private said = '';

  constructor(private readonly message: () => string) {
    inject(DestroyRef).onDestroy(() => this.cancel());
  }

  restart(): void {
    clearTimeout(this.timer);
    // Inside the zone, the timer would keep the app from being stable.
    this.timer = this.zone.runOutsideAngular(() => setTimeout(() => this.speak(), PAUSE_MS));
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.said = '';
  }

  private speak(): void {
    const message = this.message();
    if (message && message !== this.said) this.announce(message);
    this.said = message;
  }
}
