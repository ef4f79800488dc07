import { getDebugNode } from '@angular/core';
import { NgControl } from '@angular/forms';
import { FORM_FIELD } from '@angular/forms/signals';
import { OWN_ELEMENT } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { isTree } from '../binding/models';
import { isInForm } from '../binding/signal-binding';
import { FIELD_NODES } from '../field/find-fields';

/** Reactive Forms and `ngModel` give one of these classes to each element that they bind. */
export const BOUND_NODES = '.ng-valid, .ng-invalid, .ng-pending';

export type Hosts = ReadonlyMap<Model, HTMLElement>;

/**
 * The elements of the controls that are not ours: plain inputs, and other libraries' components.
 *
 * @param declared Those of the form's own template, which may be off the page, as in a closed tab.
 */
export function findHosts(form: HTMLFormElement, declared: readonly HTMLElement[]): Hosts {
  const hosts = new Map<Model, HTMLElement>();
  for (const host of [...boundIn(form), ...declared]) {
    const control = host.matches?.(FIELD_NODES) === false && controlOn(host);
    if (control && !hosts.has(control)) hosts.set(control, host);
  }
  return hosts;
}

export function hostOf(model: Model, hosts: Hosts): HTMLElement | undefined {
  if (!isTree(model)) return hosts.get(model);
  return isInForm(model()) ? model().formFieldBindings()[0]?.element : undefined;
}

/** Whether an element is a control of the form itself, rather than a detail of another control or of another form. */
export function standsAlone(host: HTMLElement, form: HTMLFormElement): boolean {
  if (host.closest('form') !== form || host.matches(':disabled')) return false;
  for (let outer = host.parentElement; outer && outer !== form; outer = outer.parentElement) {
    if (outer.matches('.nt-control') || (outer.matches(BOUND_NODES) && controlOn(outer))) return false;
  }
  return true;
}

/** A control does not know its element, and this is Angular's one public way from an element to its directives. */
function controlOn(element: Element): Model | null | undefined {
  const injector = getDebugNode(element)?.injector;
  const tree = injector?.get(FORM_FIELD, null, OWN_ELEMENT)?.state().fieldTree as Model | undefined;
  return tree ?? injector?.get(NgControl, null, OWN_ELEMENT)?.control;
}

function boundIn(root: ParentNode): HTMLElement[] {
  const shadowRoots = Array.from(root.querySelectorAll('*')).flatMap((element) => element.shadowRoot ?? []);
  return [...Array.from(root.querySelectorAll<HTMLElement>(BOUND_NODES)), ...shadowRoots.flatMap(boundIn)];
}
