import { FieldErrors } from '../field/field-errors';
import { fieldsAround } from '../field/find-fields';

let holding: FieldErrors[] = [];

/** Has the fields around the focus keep the errors that they show. Returns the function that ends this hold. */
export function holdErrors(page: Document): () => void {
  let focused = page.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  releaseErrors();
  const held = fieldsAround(focused).flatMap((field) => field.value?.errors ?? []);
  for (const errors of held) errors.note({ held: errors.shown() });
  holding = held;
  return () => held === holding && releaseErrors();
}

/** Ends whichever hold is on. */
export function releaseErrors(): void {
  for (const errors of holding) errors.note({ held: undefined });
  holding = [];
}
