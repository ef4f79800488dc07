import { afterRenderEffect, computed, inject, untracked } from '@angular/core';
import { Field, injectAnnouncer, labelledErrors } from './core';

/** Speaks an error that shows at once, when an edit brings it on. Call it in the control's constructor. */
export function speakImmediateErrors(): void {
  const field = inject(Field);
  const announce = injectAnnouncer();
  const kind = computed(() => field.value?.errors.shown().find((error) => error.immediate)?.kind);
  afterRenderEffect(() => {
    if (kind()) untracked(() => field.value?.binding().dirty() && announce(labelledErrors(field)));
  });
}
