import { isPlatformServer } from '@angular/common';
import { ApplicationRef, InjectionToken, PLATFORM_ID, inject } from '@angular/core';
import type { Field } from './field-registry';
import { locateParts } from './parts';

/** What the fields of one app share. It is also the one listener that all their forms have. */
export interface Page extends EventListenerObject {
  readonly isServer: boolean;
  readonly fields: Set<Field>;
}

export const PAGE = new InjectionToken<Page>('', { factory: createPage });

/**
 * Catches what no signal tells, such as parts that moved, and says whether any did. Call it when
 * the field's view has been checked.
 */
export function afterCheck(field: Field): boolean {
  if (field.state && !field.group && !field.form) {
    const form = (field.form = field.element?.closest('form'));
    // Borrowed, because reading any property of a <form> makes the browser search its controls for that name.
    const { addEventListener } = field.host;
    if (form) {
      // Submit is heard before the app's handler, and reset after the app's chance to cancel it.
      addEventListener.call(form, 'submit', field.page, true);
      addEventListener.call(form, 'reset', field.page);
    }
  }
  if (field.watched) field.emit('onRender');
  const moved = locateParts(field);
  field.settled = !field.watched && field.form !== null;
  return moved;
}

function createPage(): Page {
  const fields = new Set<Field>();
  // A wrapper's view can be refreshed alone, and move parts, without their field being checked.
  inject(ApplicationRef).isStable.subscribe((stable) => {
    if (!stable) return;
    let moved = false;
    for (const field of fields) {
      if (!field.settled && afterCheck(field)) moved = true;
      field.settled = false;
    }
    if (moved) for (const field of fields) field.wire();
  });
  return {
    isServer: isPlatformServer(inject(PLATFORM_ID)),
    fields,
    handleEvent(event: SubmitEvent): void {
      for (const field of fields) {
        if (field.form !== event.target) continue;
        if (event.type === 'submit') {
          if ((event.submitter as HTMLButtonElement | null)?.formNoValidate) return;
          field.emit('onSubmit');
          field.state?.submit();
        } else if (!event.defaultPrevented) {
          field.state?.reset();
          field.emit('onReset');
          field.redraw();
          // The browser empties its inputs after this event, so they are drawn once more after that.
          setTimeout(() => field.redraw());
        }
      }
    },
  };
}
