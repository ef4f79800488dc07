import { DestroyRef, ModelSignal, effect, inject, runInInjectionContext, signal, untracked } from '@angular/core';
import { NG_VALIDATORS } from '@angular/forms';
import { FORM_FIELD, FormField, TransformedValueSignal, transformedValue } from '@angular/forms/signals';
import type { NtValidationError } from 'ngx-nametag';
import { Field } from './core';

type Errors = readonly NtValidationError[];

/**
 * Reports a control's own errors to Signal Forms, whose one public way in is the parse errors of
 * `transformedValue`. Call it in the constructor of a control that finds errors which a schema cannot.
 * It is apart from the core so that the simple controls do not carry this code.
 */
export function reportToSignalForms(): void {
  const field = inject(Field);
  const formField = inject(FORM_FIELD, { optional: true });
  // A wrapper's own validators use the same way in, and must keep it.
  if (!formField || formField.injector.get(NG_VALIDATORS, null, { self: true, optional: true })) return;
  let channel: TransformedValueSignal<Errors> | undefined;

  const report = (): void => {
    const binding = field.value?.binding();
    const isOurs = binding?.models().some((model) => model === formField.state().fieldTree);
    const errors = (isOurs && binding?.unreportedErrors?.()) || [];
    // Read here so that errors which a reset wiped, but which still hold, are reported again.
    if (JSON.stringify(errors) === JSON.stringify(channel?.parseErrors() ?? [])) return;
    channel ??= untracked(() => openChannel(formField));
    untracked(() => channel?.set(errors));
    channel.parseErrors();
  };
  effect(report);
  // A submit may follow an edit before any render.
  field.listen({ edit: report });
  inject(DestroyRef).onDestroy(() => channel?.set([]));
}

function openChannel(formField: FormField<unknown>): TransformedValueSignal<Errors> {
  const unused = signal(null) as unknown as ModelSignal<unknown>;
  return runInInjectionContext(formField.injector, () =>
    transformedValue<unknown, Errors>(unused, { parse: (error) => ({ error }), format: () => [] }),
  );
}
