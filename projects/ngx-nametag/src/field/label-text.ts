import { findId, splitIds, textOf } from './dom';
import type { Field } from './field-registry';

const lastRead = /* @__PURE__ */ new WeakMap<Field, string>();

/** A field's label as plain text, however the author gave it. */
export function readLabel({ element, parts, control }: Field): string {
  const labels = parts.filter((part) => part.role === 'label' && !part.away).map((part) => part.element);
  const named = (): (HTMLElement | null)[] =>
    splitIds(element?.getAttribute('aria-labelledby')).map((id) => findId(id, element as Node));
  return (
    control?.label ||
    (labels.length ? labels : named()).map(textOf).join(' ').trim() ||
    element?.getAttribute('aria-label') ||
    textOf((element as HTMLInputElement | undefined)?.labels?.[0])
  );
}

/** The label for a message. A reactive caller runs again when the label's text changes. */
export function labelOf(field: Field): string {
  field.track();
  if (!lastRead.has(field)) {
    field.listen({
      onRender: () => {
        const label = readLabel(field);
        if (label !== lastRead.get(field)) field.revise();
        lastRead.set(field, label);
      },
    });
  }
  const label = readLabel(field);
  if (!lastRead.has(field)) lastRead.set(field, label);
  return label;
}
