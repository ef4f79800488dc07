import { Field } from '../field/field-registry';
import { labelledErrors } from './field-messages';

/** Finds the errors that appear on a field after focus has left it, which nothing else would speak. */
export class BlurSpeech {
  private current?: Field;
  /** The errors that each visited field showed when it was last entered or spoken of. */
  private readonly heard = new Map<Field, string[]>();

  enter(field: Field | undefined): void {
    if (field && field !== this.current) this.heard.set(field, labelledErrors(field));
    this.current = field;
  }

  /** On submit or reset, where the summary or the focused field speaks instead. */
  forget(): void {
    this.heard.clear();
    if (this.current) this.heard.set(this.current, labelledErrors(this.current));
  }

  /** The errors that have appeared since the last call. Call it after a render. */
  news(): string[] {
    const news: string[] = [];
    for (const [field, heard] of this.heard) {
      if (!field.host.isConnected) this.heard.delete(field);
      else if (field !== this.current && !field.errors?.held) {
        // An immediate error was spoken by its control.
        const spoken = field.errors?.shown().some((error) => error.immediate);
        if (!spoken) news.push(...labelledErrors(field).filter((text) => !heard.includes(text)));
        // An async validator may still fail, so its field stays under watch.
        if (field.state?.directive?.control?.pending) this.heard.set(field, labelledErrors(field));
        else this.heard.delete(field);
      }
    }
    return news;
  }
}
