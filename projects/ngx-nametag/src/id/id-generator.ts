import { APP_ID, DOCUMENT, Injectable, inject } from '@angular/core';
import { injectIsServer } from 'ngx-nametag/helpers';

/** Makes the ids of fields and their parts. Provide another for an app, a route or a component. */
@Injectable({ providedIn: 'root', useFactory: createDefaultGenerator })
export abstract class NtIdGenerator {
  /** An id that no other element on the page has, or will have. */
  abstract next(): string;
}

function createDefaultGenerator(): NtIdGenerator {
  // The count lives on the document: each server request starts afresh, and all the apps and
  // copies of this library on one page share it.
  const count = Symbol.for('ngx-nametag');
  const page: Document & { [count]?: number } = inject(DOCUMENT);
  // A dehydrated block keeps its server ids while the browser makes new ones, so they must differ.
  const prefix = `nt-${inject(APP_ID)}-${injectIsServer() ? 's' : ''}`;
  return {
    next: (): string => {
      page[count] = (page[count] ?? 0) + 1;
      return prefix + page[count];
    },
  };
}
