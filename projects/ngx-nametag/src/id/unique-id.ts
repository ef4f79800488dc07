import { ElementRef, FactoryProvider, InjectionToken, inject } from '@angular/core';
import { OWN_ELEMENT, injectIsServer } from 'ngx-nametag/helpers';
import { NtIdGenerator } from './id-generator';

/** The id made by the nearest component or directive that declares `UNIQUE_ID_PROVIDER`. */
export const UNIQUE_ID = new InjectionToken<string>(typeof ngDevMode === 'undefined' || ngDevMode ? 'UNIQUE_ID' : '');

/** Makes one new id each time it is declared. Everything inside injects that same id. */
export const UNIQUE_ID_PROVIDER: FactoryProvider = { provide: UNIQUE_ID, useFactory: createId };

const MARK = 'data-nt-id';

/**
 * The server leaves each id on the node that declared it, and hydration takes it from there.
 * Counting again would not do, because blocks hydrate in another order than they were rendered.
 */
function createId(): string {
  const host: Element | Comment | undefined = inject(ElementRef, OWN_ELEMENT)?.nativeElement;
  const isServer = injectIsServer();
  // The host of a directive on <ng-container> or <ng-template> is a comment.
  const element = host && 'tagName' in host ? host : undefined;
  const served = element ? element.getAttribute(MARK) : host?.nodeValue?.split(MARK)[1];
  const id = (!isServer && served) || inject(NtIdGenerator).next();
  if (element) {
    if (isServer) element.setAttribute(MARK, id);
    else if (served) element.removeAttribute(MARK);
  } else if (host && isServer) {
    host.nodeValue = MARK + id;
  }
  return id;
}
