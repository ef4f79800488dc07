// How fields hear of any form, with or without `ntForm`. A document has one set of listeners, which hold no field.
import { NgZone } from '@angular/core';
import { isDraft, rootOf } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { fieldsOfForm } from '../field/find-fields';
import { ENTRY_EVENTS, trimAddress } from './address-ends';
import { followFieldsets } from './disabled-fieldset';
import { PRESS_EVENTS, holdErrorsDuringPress } from './press-hold';
import { TICK_EVENTS, holdErrorsAfterTick } from './tick-hold';

const heardRoots = /* @__PURE__ */ new WeakSet<Node>();

export function listenToForms({ host, injector }: Field): void {
  // Neither a submit nor a reset leaves its shadow root.
  const root = host.isConnected ? rootOf(host) : host.ownerDocument;
  if (heardRoots.has(root)) return;
  heardRoots.add(root);
  injector.get(NgZone).runOutsideAngular(() => {
    // In the capture phase, so that the app's handler finds the model up to date.
    root.addEventListener('submit', onSubmit, true);
    root.addEventListener('reset', beforeReset, true);
    for (const type of ENTRY_EVENTS) root.addEventListener(type, trimAddress, true);
    for (const type of PRESS_EVENTS) host.ownerDocument.addEventListener(type, holdErrorsDuringPress, true);
    for (const type of TICK_EVENTS) host.ownerDocument.addEventListener(type, holdErrorsAfterTick, true);
  });
}

/** Takes in a field's text and, unless this is a draft, has it show its errors. */
export function submitField(field: Field, event: SubmitEvent): void {
  // It may have been moved since it last looked.
  followFieldsets(field);
  if (isDraft(event)) field.value?.commit();
  else field.value?.submit();
}

function onSubmit(event: Event): void {
  forEachField(event, (field) => submitField(field, event as SubmitEvent));
}

/** A listener that is added now runs after the app's own, which may cancel the reset. */
function beforeReset({ target }: Event): void {
  target?.addEventListener('reset', onReset, { once: true });
}

function onReset(event: Event): void {
  if (!event.defaultPrevented) forEachField(event, (field) => field.value?.reset());
}

function forEachField({ target }: Event, action: (field: Field) => void): void {
  const fields = fieldsOfForm(target as HTMLFormElement);
  fields[0]?.injector.get(NgZone).run(() => fields.forEach(action));
}
