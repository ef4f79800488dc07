// A development-time message. Its call sits behind `ngDevMode`, so it reaches no production bundle.
import { ApplicationRef, Injector, LOCALE_ID } from '@angular/core';
import { APP_MESSAGES } from './translate';

/** The languages of `ngx-nametag/locales`, which the root entry point cannot import. */
const SHIPPED = 'ar bg cs da de el es fa fi fr he hi id it ja ko nl pl pt ru sv tr uk zh';

const toldApps = /* @__PURE__ */ new WeakSet<ApplicationRef>();

/** Warns, once for an app, that a field's dates and numbers will be in one language and its sentences in another. */
export function checkMessageTable(injector: Injector): void {
  const locale = injector.get(LOCALE_ID);
  const [language] = locale.toLowerCase().split(/[-_]/);
  const app = injector.get(ApplicationRef);
  if (language === 'en' || injector.get(APP_MESSAGES, null) || toldApps.has(app)) return;
  toldApps.add(app);
  const fix = SHIPPED.split(' ').includes(language)
    ? `Add provideNtMessages(NT_MESSAGES_${language.toUpperCase()}) to the app's providers. The table is in ngx-nametag/locales.`
    : 'ngx-nametag/locales has no table for it. Translate NT_MESSAGES_EN, and give that to provideNtMessages.';
  console.warn(
    `NT0202: LOCALE_ID is "${locale}", but no message table is provided, so messages are in English. ${fix}`,
  );
}
