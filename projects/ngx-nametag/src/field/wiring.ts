import { NONE } from '../form-state/validation-error';
import { NtIdGenerator } from '../id/id-generator';
import { pageOrder, setAttribute, splitIds } from './dom';
import type { Field, FieldControl, Part } from './field-registry';
import { SERVER_MARK } from './hydration';

const LABELABLE = /^(INPUT|SELECT|TEXTAREA|BUTTON|METER|OUTPUT|PROGRESS)$/;

/** The ids of the hints and errors that describe a field's control: its own and its group's. */
export function descriptionIds(field: Field): string[] {
  const parts = [...(field.group?.descriptions() ?? NONE), ...field.descriptions()];
  return parts.sort((a, b) => pageOrder(a.element, b.element)).map((part) => idOf(field, part));
}

/** A part keeps the id that it has: the author's, or the server's. */
function idOf(field: Field, part: Part): string {
  return (part.id = part.element.id ||= field.injector.get(NtIdGenerator).next());
}

/** Replaces the ids that we listed before with `ours`, after any that someone else has listed. */
export function mergeIds(element: Element, name: string, before: readonly string[], ours: string[]): readonly string[] {
  const foreign = splitIds(element.getAttribute(name)).filter((id) => !before.includes(id) && !ours.includes(id));
  setAttribute(element, name, [...new Set([...foreign, ...ours])].join(' '));
  return ours.length ? ours : NONE;
}

/**
 * Writes a field's ids, ARIA and state to the DOM.
 *
 * These are not host bindings, because other code writes to the same attributes, and because host
 * bindings would be evaluated for every field whenever the view around them is checked.
 */
export class Wiring {
  private element?: HTMLElement;
  private id = '';
  private foreignId = '';
  private ariaLabel?: string | null;
  private labelledBy: readonly string[] = NONE;
  private describedBy: readonly string[] = NONE;

  constructor(private readonly field: Field) {}

  /** Call it in an effect. */
  write(): void {
    const { field } = this;
    const { host, element, control } = field;
    field.track();
    field.wired = true;
    field.page.sweepOnServer();
    if (element !== this.element) this.adopt(element);
    if (field.locateParts()) field.revise();

    const invalid = field.invalid();
    const required = field.required();
    if ('tagName' in host) {
      host.toggleAttribute('data-invalid', invalid);
      host.toggleAttribute('data-required', required);
      host.toggleAttribute('data-disabled', field.disabled());
      host.toggleAttribute('data-readonly', field.readonly());
    }
    const labels = field.parts.filter((part) => part.role === 'label');
    if (element && control) {
      this.writeControl(element, control, labels);
      // ARIA has neither state for a plain group. Its options carry them.
      if (element.getAttribute('role') === 'group') return;
      setAttribute(element, 'aria-invalid', invalid);
      setAttribute(element, 'aria-required', required);
    } else {
      // The control may be dehydrated, or be an element to which the app gave the UNIQUE_ID itself.
      for (const { element: label } of labels) {
        const id = label.getAttribute('for') ?? field.id;
        setAttribute(label, 'for', label.tagName === 'LABEL' && !!field.page.find(id, host) && id);
      }
    }
  }

  private writeControl(element: HTMLElement, control: FieldControl, labels: Part[]): void {
    const { field } = this;
    const inputId = control.inputId();
    if (!inputId && element.id !== this.id) this.foreignId = element.id;
    setAttribute(element, 'id', (this.id = inputId || this.foreignId || field.id));

    // `aria-labelledby` overrides <label for>, so once anything needs it, every label is listed.
    const labelable = LABELABLE.test(element.tagName);
    const named = splitIds(control.ariaLabelledby?.());
    const byId = !labelable || !!named.length || labels.some((part) => part.element.tagName !== 'LABEL');
    for (const part of labels) {
      if (part.element.tagName === 'LABEL') setAttribute(part.element, 'for', labelable && !part.away && this.id);
      if (byId && !part.away) named.push(idOf(field, part));
    }
    this.labelledBy = mergeIds(element, 'aria-labelledby', this.labelledBy, named);

    const own = descriptionIds(field);
    const described = [...splitIds(control.ariaDescribedby()), ...own];
    this.describedBy = mergeIds(element, 'aria-describedby', this.describedBy, described);
    if (field.page.isServer) element.setAttribute(SERVER_MARK, own.join(' '));

    const ariaLabel = control.ariaLabel?.();
    if (ariaLabel !== this.ariaLabel) setAttribute(element, 'aria-label', (this.ariaLabel = ariaLabel));
  }

  /** Takes over an element, with whatever the server listed on it. */
  private adopt(element: HTMLElement | undefined): void {
    const { field } = this;
    this.element = element;
    this.id = this.foreignId = '';
    this.describedBy = splitIds(element?.getAttribute(SERVER_MARK));
    // A part in a dehydrated block has no directive yet. This stands in for it until it has.
    for (const id of this.describedBy) {
      const found = field.page.find(id, element);
      if (found && field.host.contains(found) && !field.parts.some((part) => part.element === found)) {
        field.parts = [...field.parts, { role: 'hint', element: found }];
      }
    }
  }
}
