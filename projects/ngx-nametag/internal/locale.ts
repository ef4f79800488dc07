import { ElementRef, LOCALE_ID, Signal, computed, inject } from '@angular/core';
import { report } from 'ngx-nametag/helpers';

function isSupported(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

/** A control's `locale`, or else the app's. Never the machine's own, which differs between a server and a browser. */
export function injectLocale(locale: () => string | null | undefined): Signal<string> {
  const ofApp = inject(LOCALE_ID);
  const host: Node = inject(ElementRef).nativeElement;
  return computed(() => {
    const wanted = locale() || ofApp;
    const used = [wanted, ofApp].find(isSupported) ?? 'en-US';
    if (used !== wanted && (typeof ngDevMode === 'undefined' || ngDevMode)) {
      report(401, host, `Intl knows no locale "${wanted}", so ${used} is used. Give a tag such as "en-GB".`);
    }
    return used;
  });
}
