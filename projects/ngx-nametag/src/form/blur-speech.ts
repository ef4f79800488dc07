import { signal } from '@angular/core';
import { NONE, sameItems } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { labelledErrors } from './field-messages';

/** Finds the errors that appear on a field after focus has left it, which nothing else would speak. */
export class BlurSpeech {
  /** The field that has focus, and the groups around it. */
  private readonly current = signal<readonly Field[]>(NONE, { equal: sameItems });
  /** The errors that each visited field showed when it was last entered or spoken of. */
  private readonly heard = new Map<Field, readonly string[]>();

  enter(fields: readonly Field[]): void {
    for (const field of fields) if (!this.current().includes(field)) this.heard.set(field, labelledErrors(field));
    this.current.set(fields);
  }

  /** On submit or reset, where the summary or the focused field speaks instead. */
  forget(): void {
    this.heard.clear();
    for (const field of this.current()) this.heard.set(field, labelledErrors(field));
  }

  /** The errors that have appeared since the last call. Run it in an effect after rendering. */
  news(): string[] {
    const current = this.current();
    const news: string[] = [];
    for (const [field, heard] of this.heard) {
      const { value } = field;
      if (!value || !field.host.isConnected) this.heard.delete(field);
      else if (!current.includes(field) && !value.errors.notes().held) {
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
