import { NgZone, effect, inject } from '@angular/core';

const PAUSE_MS = 600;

/** What to say of a search, and the search that it is about. */
export interface Result {
  readonly search: string;
  readonly message: string;
}

/** Says each result once, when it has stood for a moment. Call it in an injection context. */
export function speakResults(result: () => Result | null, announce: (message: string) => void): void {
  const zone = inject(NgZone);
  let spoken: Result | null = null;
  effect((onCleanup) => {
    const next = result();
    if (!next) spoken = null;
    if (!next || (next.search === spoken?.search && next.message === spoken.message)) return;
    const speak = (): void => {
      spoken = next;
      announce(next.message);
    };
    const timer = zone.runOutsideAngular(() => setTimeout(speak, PAUSE_MS));
    onCleanup(() => clearTimeout(timer));
  });
}
