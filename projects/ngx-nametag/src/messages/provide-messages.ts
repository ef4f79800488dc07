import { InjectionToken, Provider, Signal, inject, isSignal } from '@angular/core';
import { NtMessages } from './messages';
import { APP_MESSAGES, AppMessages, lookUp } from './translate';

type Table = NtMessages | Signal<NtMessages>;

const OWN_TABLES = new InjectionToken<readonly Table[]>('');

/**
 * Sets messages for an app, a route or a component. Nearer and later tables merge over the others.
 *
 * @param messages A table; a signal of one, to change language at run time; or a function that
 * returns either and may call `inject`.
 */
export function provideNtMessages(
  messages: NtMessages | Signal<NtMessages> | (() => NtMessages | Signal<NtMessages>),
): Provider[] {
  const isFactory = typeof messages === 'function' && !isSignal(messages);
  return [
    { provide: OWN_TABLES, multi: true, useFactory: isFactory ? messages : () => messages },
    { provide: APP_MESSAGES, useFactory: mergeTables },
  ];
}

function mergeTables(): AppMessages {
  const tables = [...inject(OWN_TABLES, { self: true })].reverse();
  const farther = inject(APP_MESSAGES, { skipSelf: true, optional: true });
  return (error, label) => {
    for (const source of tables) {
      const table = typeof source === 'function' ? source() : source;
      const message = lookUp(table, error.kind) ?? lookUp(table, error.kind.replace(/^(min|max)Length$/, '$1length'));
      const text = typeof message === 'function' ? message.call(table, error, label()) : message;
      if (text) return text;
    }
    return farther?.(error, label);
  };
}
