import { isPlatformServer } from '@angular/common';
import { ElementRef, FactoryProvider, InjectionToken, PLATFORM_ID, inject } from '@angular/core';
import { NtIdGenerator } from './id-generator';

/** The id made by the nearest component or directive that declares `UNIQUE_ID_PROVIDER`. */
export const UNIQUE_ID = new InjectionToken<string>('UNIQUE_ID');

/** Makes one new id each time it is declared. Everything inside injects that same id. */
export const UNIQUE_ID_PROVIDER: FactoryProvider = { provide: UNIQUE_ID, useFactory: createId };

const MARK = 'data-nt-id';

/**
 * The server leaves each id on the node that declared it, and hydration takes it from there.
 * Counting again would not do, because blocks hydrate in another order than they were rendered.
 */
function createId(): string {
  const host: Element | Comment | undefined = inject(ElementRef, { self: true, optional: true })?.nativeElement;
  const isServer = isPlatformServer(inject(PLATFORM_ID));
  const id = (host && !isServer && takeId(host)) || inject(NtIdGenerator).next();
  if (host && isServer) {
    // The host of a directive on <ng-container> or <ng-template> is a comment.
    if ('tagName' in host) host.setAttribute(MARK, id);
    else host.data = `${MARK} ${id}`;
  }
  return id;
}

function takeId(host: Element | Comment): string | null | undefined {
  if (!('tagName' in host)) return host.data.split(`${MARK} `)[1];
  const id = host.getAttribute(MARK);
  host.removeAttribute(MARK);
  return id;
}
