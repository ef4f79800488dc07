import { legendOf, observe } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { fieldsIn } from '../field/find-fields';

const observed = /* @__PURE__ */ new WeakSet<Element>();

/** Tells a field whether a `<fieldset disabled>` is around it, now and whenever one of its fieldsets changes. */
export function followFieldsets(field: Field): void {
  let isDisabled = false;
  for (let fieldset = fieldsetAround(field.host); fieldset; fieldset = fieldsetAround(fieldset)) {
    // What is in the legend stays enabled, such as the checkbox that enables the rest.
    if (fieldset.hasAttribute('disabled') && !legendOf(fieldset)?.contains(field.host)) isDisabled = true;
    if (!field.isServer && !observed.has(fieldset)) observeFieldset(fieldset, field);
  }
  if (isDisabled !== field.inDisabledFieldset()) field.join({ inDisabledFieldset: isDisabled });
}

function fieldsetAround(node: Node): Element | null | undefined {
  return node.parentElement?.closest('fieldset');
}

/** The observer holds no field, and goes with the element. */
function observeFieldset(fieldset: Element, { injector }: Field): void {
  observed.add(fieldset);
  observe(injector, fieldset, { attributeFilter: ['disabled'] }, onChange);
}

function onChange([{ target }]: MutationRecord[]): void {
  fieldsIn(target as Element).forEach(followFieldsets);
}
