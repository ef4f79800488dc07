import { InjectionToken, Provider, Signal, inject, isSignal } from '@angular/core';
import { MESSAGE_TABLES, NtMessages } from './messages';

type Table = NtMessages | Signal<NtMessages>;

const OWN_TABLES = new InjectionToken<readonly Table[]>('NT_OWN_MESSAGE_TABLES');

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
    { provide: MESSAGE_TABLES, useFactory: mergeTables },
  ];
}

function mergeTables(): () => readonly NtMessages[] {
  const own = [...inject(OWN_TABLES, { self: true })].reverse();
  const farther = inject(MESSAGE_TABLES, { skipSelf: true, optional: true });
  return () => [...own.map((table) => (typeof table === 'function' ? table() : table)), ...(farther?.() ?? [])];
}
