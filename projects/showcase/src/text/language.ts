import { Location } from '@angular/common';
import { computed, DOCUMENT, effect, inject, Injectable, signal } from '@angular/core';
import { NT_MESSAGES_AR, NT_MESSAGES_DE, NT_MESSAGES_EN } from 'ngx-nametag/locales';
import { languageOf, TEXTS } from './texts';

/** The language lives in the address, so the server renders it and a native post keeps it. */
@Injectable({ providedIn: 'root' })
export class Language {
  private readonly location = inject(Location);

  readonly code = signal(languageOf(this.location.path()));
  readonly text = computed(() => TEXTS[this.code()]);
  /** The controls' own texts. */
  readonly messages = computed(() => ({ en: NT_MESSAGES_EN, de: NT_MESSAGES_DE, ar: NT_MESSAGES_AR })[this.code()]);
  /** The query parameters that keep the language on a link. */
  readonly query = computed(() => (this.code() === 'en' ? {} : { lang: this.code() }));

  constructor() {
    const root = inject(DOCUMENT).documentElement;
    effect(() => {
      root.setAttribute('lang', this.code());
      root.setAttribute('dir', this.text().direction);
    });
    this.location.onUrlChange((url) => this.code.set(languageOf(url)));
  }
}
