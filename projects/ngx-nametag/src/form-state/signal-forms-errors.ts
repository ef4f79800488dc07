import { ModelSignal, effect, signal, untracked } from '@angular/core';
import { FormField, transformedValue } from '@angular/forms/signals';
import { Errors } from './validation-error';

/**
 * Reports a control's own errors to Signal Forms, whose one public way in is the parse errors of
 * `transformedValue`. Call it in the control's injection context.
 *
 * @returns A function that reports them at once, for an edit that a submit may follow before any render.
 */
export function reportToSignalForms(formField: FormField<unknown>, ownErrors: () => Errors): () => void {
  const channel = transformedValue<unknown, Errors>(signal(null) as unknown as ModelSignal<unknown>, {
    parse: (error) => ({ error }),
    format: () => [],
  });
  const report = (): void => {
    // The schema's limits also arrive as the control's inputs. Its error, with its message, wins.
    const fromSchema = formField.errors().filter((error) => !error.formField);
    const errors = ownErrors().filter(({ kind }) => !fromSchema.some((error) => error.kind === kind));
    // Read here so that errors which a reset wiped, but which still hold, are reported again.
    if (JSON.stringify(errors) !== JSON.stringify(channel.parseErrors())) untracked(() => channel.set(errors));
  };
  effect(report);
  return report;
}
