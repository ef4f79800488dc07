import { ElementRef, Injector, ProviderToken, booleanAttribute, computed, signal } from '@angular/core';
import { NgControl, RequiredValidator } from '@angular/forms';
import { OWN_ELEMENT, report } from 'ngx-nametag/helpers';
import { Field } from './field';

/** A control in a wrapper's view. */
export interface Candidate {
  readonly field: Field;
  /** Whether it has a binding nearer than the wrapper's. */
  isBound(): boolean;
}

const byHost = /* @__PURE__ */ new WeakMap<Node, Wrapper>();

/** An app's component that is bound to a form, or is a field, and has controls in its view. */
export class Wrapper {
  readonly host: HTMLElement;
  /** Its own field, if it has `NtField` as a host directive. */
  readonly field: Field | null;
  readonly isBound: boolean;
  readonly candidates = signal<readonly Candidate[]>([]);

  /** The control that shows its state: the one with no binding, or else the only one. Several bound ones are a sub-form. */
  readonly standIn = computed((): Field | undefined => {
    if (this.field?.control) return this.field;
    const all = this.candidates();
    const unbound = all.filter((candidate) => !candidate.isBound());
    if (all.length === 1) return all[0].field;
    if (!this.isBound) return undefined;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && unbound.length > 1) {
      report(
        110,
        this.host,
        'This bound component has several controls with no binding, so its errors go to the first. Bind each of ' +
          'them, or mark the element around them with ntFieldset or ntControl.',
      );
    }
    return unbound[0]?.field;
  });

  constructor(readonly injector: Injector) {
    this.host = injector.get(ElementRef).nativeElement;
    this.field = injector.get(Field, null, OWN_ELEMENT);
    this.isBound = !!injector.get(NgControl, null, OWN_ELEMENT);
    byHost.set(this.host, this);
  }

  /** Whether it has Angular's `required` attribute, whose validator a model cannot be asked about. */
  isRequired(): boolean {
    return booleanAttribute(this.injector.get(RequiredValidator, null, OWN_ELEMENT)?.required);
  }
}

/** The wrappers around the control on an element, from the nearest out. */
export function wrappersAround(control: Injector, field: Field): Wrapper[] {
  const wrappers: Wrapper[] = [];
  // An `ntControl` takes any binding up to its field's host.
  let inOwnField = !control.get(Field, null, OWN_ELEMENT);
  let element = control;
  while (above(element, NgControl) || above(element, Field)) {
    const parent = above(element, Injector) as Injector;
    const parentField = parent.get(Field, null, OWN_ELEMENT);
    const directive = parent.get(NgControl, null, OWN_ELEMENT);
    if (directive || (parentField && parentField !== field)) {
      // A look-up that stops at the host component only sees what is in the same template.
      const token: ProviderToken<unknown> = directive ? NgControl : Field;
      const isContent = element.get(token, null, { skipSelf: true, host: true }) === (directive ?? parentField);
      if (isContent && !inOwnField) break;
      wrappers.push(byHost.get(parent.get(ElementRef).nativeElement) ?? new Wrapper(parent));
    }
    if (parentField === field) inOwnField = false;
    element = parent;
  }
  return wrappers;
}

function above<T>(element: Injector, token: ProviderToken<T>): T | null {
  return element.get(token, null, { skipSelf: true });
}
