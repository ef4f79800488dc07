import { isPlatformServer } from '@angular/common';
import { PLATFORM_ID, inject } from '@angular/core';

/** Options for `inject` that look on the element itself, and find nothing rather than fail. */
export const OWN_ELEMENT = { self: true, optional: true } as const;

export function injectIsServer(): boolean {
  return isPlatformServer(inject(PLATFORM_ID));
}
