import { InjectionToken, Provider, Signal, inject, isSignal } from '@angular/core';
import { NtMessages } from '../messages/messages';
import { labelOf } from './label-text';
import { APP_MESSAGES, AppMessages } from './translate';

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
    { provide: APP_MESSAGES, useFactory: mergeTables },
  ];
}

function mergeTables(): AppMessages {
  const tables = [...inject(OWN_TABLES, { self: true })].reverse();
  const farther = inject(APP_MESSAGES, { skipSelf: true, optional: true });
  return (error, label) => {
    // The check keeps a kind such as "constructor" from finding a method of every object.
    for (const source of error.kind in {} ? [] : tables) {
      const table = typeof source === 'function' ? source() : source;
      const message = table[error.kind] ?? table[error.kind.replace(/^(min|max)Length$/, '$1length')];
      const text =
        typeof message === 'function'
          ? message.call(table, error, typeof label === 'string' ? label : labelOf(label))
          : message;
      if (text) return text;
    }
    return farther?.(error, label);
  };
}
