import { isLegend } from '../dom/names';
import { observe } from '../dom/observe';
import { Field } from '../field/field';
import { fieldsIn } from '../field/find-fields';

const observed = /* @__PURE__ */ new WeakSet<Element>();

/** Tells a field whether a `<fieldset disabled>` is around it, now and whenever one of its fieldsets changes. */
export function followFieldsets(field: Field): void {
  let isDisabled = false;
  for (let node: Node = field.host; node.parentElement; node = node.parentElement) {
    const fieldset = node.parentElement;
    if (fieldset.tagName !== 'FIELDSET') continue;
    // What is in the legend stays enabled, such as the checkbox that enables the rest.
    if (fieldset.hasAttribute('disabled') && !isLegend(node as Element)) isDisabled = true;
    if (!field.isServer && !observed.has(fieldset)) observeFieldset(fieldset, field);
  }
  field.inDisabledFieldset.set(isDisabled);
}

/** The observer holds no field, and goes with the element. */
function observeFieldset(fieldset: Element, { injector }: Field): void {
  observed.add(fieldset);
  observe(injector, fieldset, { attributeFilter: ['disabled'] }, onChange);
}

function onChange([{ target }]: MutationRecord[]): void {
  fieldsIn(target as Element).forEach(followFieldsets);
}
