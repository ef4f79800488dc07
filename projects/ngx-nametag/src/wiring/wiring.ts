import { DestroyRef, effect } from '@angular/core';
import { NONE, containerOf, createObserver, isElement, setAttribute } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { ControlAria } from './control-aria';
import { checkWiring } from './diagnostics';
import { followFieldsets } from './disabled-fieldset';
import { listenToForms } from './form-events';
import { SERVER_MARK } from './hydration';

const STATES = ['invalid', 'required', 'disabled', 'readonly'] as const;
type State = (typeof STATES)[number];

const PART_CHANGES = { subtree: true, childList: true, characterData: true, attributeFilter: ['id', 'hidden'] };

/**
 * Keeps a field's ids, ARIA and states in the DOM. Create it in the injection context of the field's host.
 *
 * These are not host bindings, because other code writes to the same attributes, and because host
 * bindings would be evaluated for every field whenever the view around them is checked.
 */
export class Wiring {
  private aria?: ControlAria;
  /** The states that may be on in the DOM. The others are left alone, since the author may have set them. */
  private written: readonly State[] = NONE;
  private isChecked = false;
  private isNamedElsewhere = false;
  private observer?: MutationObserver;

  /** @param draw Writes whatever else the field's directive has to, in the same effect. */
  constructor(
    private readonly field: Field,
    private readonly draw?: () => void,
  ) {
    effect(() => this.write());
    if (typeof ngDevMode === 'undefined' || ngDevMode) checkWiring(field);
  }

  /** Call it when the field's view has been checked, and so its parts are where they will be. */
  afterCheck(): void {
    const { field } = this;
    if (this.observer) this.followParts(this.observer.takeRecords());
    else if (!this.isChecked || field.isServer) field.findParts();
    // These are the changes of text that no observer sees.
    if (!this.isChecked || field.isServer || this.isNamedElsewhere) field.notePartTexts();
    if (this.isChecked) return;
    this.isChecked = true;
    this.observeParts();
    this.joinPage();
    // Content that a component projects under `@if` reaches the page later in this render.
    if (!field.isServer && !field.host.isConnected) queueMicrotask(() => this.joinPage());
  }

  private write(): void {
    const { field } = this;
    const { element, control } = field;
    field.redraws();
    if (element !== this.aria?.element) {
      this.aria = element && new ControlAria(field, element);
      if (element?.hasAttribute(SERVER_MARK)) this.written = STATES;
    }
    this.isNamedElsewhere = !!control?.ariaLabelledby;
    this.writeStates();
    if (control) this.aria?.write(control);
    this.draw?.();
    if (this.isChecked) this.observeParts();
  }

  private writeStates(): void {
    const { host, element, acting } = this.field;
    const states = STATES.filter((state) => acting[state]());
    for (const state of STATES) {
      const isOn = states.includes(state);
      if (!isOn && !this.written.includes(state)) continue;
      if (isElement(host)) host.toggleAttribute(`data-${state}`, isOn);
      if (element && takesAria(element, state)) setAttribute(element, `aria-${state}`, isOn);
    }
    this.written = states;
  }

  /** A wrapper's view can be refreshed alone, and change parts without their field being checked. */
  private observeParts(): void {
    const { field } = this;
    if (this.observer || field.isServer || !field.ownParts().length) return;
    this.observer = createObserver(field.injector, (records) => {
      // Now, so that the page is never seen with a description that is out of date.
      if (this.followParts(records)) this.write();
    });
    const container = containerOf(field.host);
    if (container) this.observer.observe(container, PART_CHANGES);
    field.injector.get(DestroyRef).onDestroy(() => this.observer?.disconnect());
  }

  /** Says whether any part has moved. */
  private followParts(records: readonly MutationRecord[]): boolean {
    if (records.every(isErrorToggle)) return false;
    this.field.notePartTexts();
    this.field.acting.notePartTexts();
    return this.field.findParts();
  }

  private joinPage(): void {
    followFieldsets(this.field);
    if (!this.field.isServer) listenToForms(this.field);
  }
}

/** We show and hide errors ourselves. */
function isErrorToggle({ attributeName, target }: MutationRecord): boolean {
  return attributeName === 'hidden' && target.nodeName.startsWith('NT-ERROR');
}

/** Native attributes say disabled and read-only. ARIA has no states for a plain group, and a radio's group is what is required. */
function takesAria(element: HTMLElement, state: State): boolean {
  const role = element.getAttribute('role') ?? (element.tagName === 'FIELDSET' ? 'group' : null);
  if (role === 'group') return false;
  return state === 'invalid' || (state === 'required' && element.getAttribute('type') !== 'radio');
}
