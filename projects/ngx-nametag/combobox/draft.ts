import { WritableSignal, linkedSignal } from '@angular/core';
import { NtValidationError } from 'ngx-nametag';
import { Choice, Selection } from 'ngx-nametag/internal';

/** Typed text that has not become a choice. */
export interface Draft {
  readonly text: string;
  /** Why it cannot become one. Without this it is a search that goes on. */
  readonly error?: NtValidationError;
  /** What was chosen when the typing began. */
  readonly replaced: readonly Choice[];
  /** What is put off until the options have loaded. */
  readonly awaited?: 'enter' | 'leave';
}

interface Kept {
  readonly draft: Draft;
  readonly beside: readonly Choice[];
}

/** Keeps a draft until the app writes to the model. */
export class DraftStore {
  private readonly kept: WritableSignal<Kept | null>;

  /** @param version Changes with each write by the app that the value alone may not show. */
  constructor(selection: Pick<Selection<unknown>, 'values' | 'is'>, version: () => unknown) {
    this.kept = linkedSignal<{ values: unknown; version: unknown }, Kept | null>({
      source: () => ({ values: selection.values(), version: version() }),
      computation: (now, last) => {
        const stands = last?.value && last.source.version === now.version && selection.is(last.value.beside);
        return stands ? last.value : null;
      },
    });
  }

  current(): Draft | null {
    return this.kept()?.draft ?? null;
  }

  /** Keeps a draft for as long as these are the choices. */
  keep(draft: Draft | null, beside: readonly Choice[]): void {
    this.kept.set(draft && { draft, beside });
  }
}
