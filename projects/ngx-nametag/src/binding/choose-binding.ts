import { Injector } from '@angular/core';
import { NgControl } from '@angular/forms';
import { FORM_FIELD } from '@angular/forms/signals';
import { OWN_ELEMENT } from 'ngx-nametag/helpers';
import { Binding, Reach, View } from './binding';
import { ClassicBinding } from './classic-binding';
import { SignalBinding } from './signal-binding';

/** The binding to the forms directive on the element of an injector, if it has one. */
export function bindingAt(element: Injector, view: View, reach: Reach): Binding | undefined {
  const formField = element.get(FORM_FIELD, null, OWN_ELEMENT);
  if (formField) return new SignalBinding(formField, view, reach);
  const directive = element.get(NgControl, null, OWN_ELEMENT);
  return directive ? new ClassicBinding(directive, view, reach, element) : undefined;
}
