import { IdList, NONE, isNativeControl, setAttribute, splitIds } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { FieldControl } from '../field/field-control';
import { NtIdGenerator } from '../id/id-generator';
import { descriptionIds } from './descriptions';
import { SERVER_MARK } from './hydration';

/** An element keeps the id that it has: the author's, or the server's. */
export function ensureId(field: Field, element: Element): string {
  element.id ||= field.injector.get(NtIdGenerator).next();
  return element.id;
}

/** Writes the id, the name and the description of one control's element. */
export class ControlAria {
  private readonly served: readonly string[];
  private readonly labelledBy: IdList;
  private readonly describedBy: IdList;
  private ariaLabel: string | null | undefined;

  constructor(
    private readonly field: Field,
    readonly element: HTMLElement,
  ) {
    this.served = field.isServer ? NONE : splitIds(element.getAttribute(SERVER_MARK));
    this.labelledBy = new IdList(element, 'aria-labelledby');
    this.describedBy = new IdList(element, 'aria-describedby', this.served);
  }

  write(control: FieldControl): void {
    const { field, element } = this;
    const id = control.inputId || (element === field.host && element.id) || field.id;
    setAttribute(element, 'id', id);
    this.writeLabels(control, id);

    const descriptions = descriptionIds(field, this.served);
    this.describedBy.write([...splitIds(control.ariaDescribedby), ...descriptions]);
    if (field.isServer) element.setAttribute(SERVER_MARK, descriptions.join(' '));

    // The author of an `ntControl` writes this one directly.
    if (control.ariaLabel !== this.ariaLabel) setAttribute(element, 'aria-label', control.ariaLabel);
    this.ariaLabel = control.ariaLabel;
  }

  private writeLabels(control: FieldControl, id: string): void {
    const { field, element } = this;
    const ids = splitIds(control.ariaLabelledby);
    if (element === field.host && control.label) ids.push(`${field.id}-label`);
    const labels = field.parts().flatMap((part) => (part.role === 'label' ? part.element : NONE));
    const isLabelable = isNativeControl(element);
    for (const label of labels) {
      if (label.tagName === 'LABEL') setAttribute(label, 'for', isLabelable && id);
      // The theme prints it where the layout asks for it.
      setAttribute(label, 'data-nt-optional', field.text('optional'));
    }
    // `aria-labelledby` overrides <label for>, so once anything needs it, every label is listed.
    if (!isLabelable || ids.length || labels.some((label) => label.tagName !== 'LABEL')) {
      ids.push(...labels.map((label) => ensureId(field, label)));
    }
    this.labelledBy.write(ids);
  }
}
