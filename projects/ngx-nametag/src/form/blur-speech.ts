import { signal } from '@angular/core';
import { Field } from '../field/field';
import { labelledErrors } from './field-messages';

/** Finds the errors that appear on a field after focus has left it, which nothing else would speak. */
export class BlurSpeech {
  private readonly current = signal<Field | undefined>(undefined);
  /** The errors that each visited field showed when it was last entered or spoken of. */
  private readonly heard = new Map<Field, readonly string[]>();

  enter(field: Field | undefined): void {
    if (field && field !== this.current()) this.heard.set(field, labelledErrors(field));
    this.current.set(field);
  }

  /** On submit or reset, where the summary or the focused field speaks instead. */
  forget(): void {
    const current = this.current();
    this.heard.clear();
    if (current) this.heard.set(current, labelledErrors(current));
  }

  /** The errors that have appeared since the last call. Run it in an effect after rendering. */
  news(): string[] {
    const current = this.current();
    const news: string[] = [];
    for (const [field, heard] of this.heard) {
      const { value } = field;
      if (!value || !field.host.isConnected) this.heard.delete(field);
      else if (field !== current && !value.errors.held()) {
        // An immediate error was spoken by its control.
        const isSpoken = value.errors.shown().some((error) => error.immediate);
        if (!isSpoken) news.push(...labelledErrors(field).filter((text) => !heard.includes(text)));
        // An async validator may still fail, so its field stays under watch.
        if (value.binding().pending()) this.heard.set(field, labelledErrors(field));
        else this.heard.delete(field);
      }
    }
    return news;
  }
}
