import { inject, Injectable, makeStateKey, REQUEST_CONTEXT, signal, TransferState } from '@angular/core';
import { Router } from '@angular/router';
import { Language } from '../text/language';
import type { Outcome, Refusal } from './contract';

const REFUSAL = makeStateKey<Refusal | null>('refusal');

/** The refused post that this page was rendered for. The server hands it on, so that hydration finds the same. */
function takeRefusal(): Refusal | null {
  const state = inject(TransferState);
  const refusal = (inject(REQUEST_CONTEXT, { optional: true }) as Refusal | null) ?? null;
  const handedOn = state.get(REFUSAL, null);
  if (refusal) state.set(REFUSAL, refusal);
  else state.remove(REFUSAL);
  return refusal ?? handedOn;
}

/** Sends a page's form as the browser would, but stays on the page if the server refuses it. */
@Injectable()
export class Submission {
  readonly refusal = takeRefusal();
  readonly errors = signal(this.refusal?.errors);
  readonly sending = signal(false);

  private readonly router = inject(Router);
  private readonly text = inject(Language).text;

  async send(form: HTMLFormElement): Promise<void> {
    if (this.sending()) return;
    this.sending.set(true);
    try {
      const request = { method: 'POST', headers: { accept: 'application/json' }, body: new FormData(form) };
      const outcome: Outcome = await (await fetch(this.router.url, request)).json();
      if ('next' in outcome) await this.router.navigateByUrl(outcome.next);
      else this.errors.set(outcome.errors);
    } catch {
      // No field has this path, so the message shows in the summary.
      this.errors.set({ '': this.text().unsent });
    } finally {
      this.sending.set(false);
    }
  }
}
