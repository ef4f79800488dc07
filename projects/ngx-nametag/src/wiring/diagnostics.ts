// Development-time messages. Every call sits behind `ngDevMode`, so none reaches a production bundle.
import { afterRenderEffect, signal } from '@angular/core';
import { isElement, report, textOf } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { isDescription } from '../field/part';
import { checkMessageTable } from '../messages/missing-table';

const DECLARED_NOT_RENDERED =
  'Injection follows where markup is declared, not where it is rendered. For a template from outside the field, ' +
  'add ngTemplateOutletInjector="outlet" to its outlet. For a shell of <nt-field><ng-content /></nt-field>, ' +
  'use hostDirectives: [NtField] on the shell instead.';

export function reportOutsideField(node: Element): void {
  const name = ['ntLabel', 'ntControl'].find((attribute) => node.hasAttribute(attribute)) ?? node.tagName.toLowerCase();
  report(
    101,
    node,
    `${name} is outside any field. Put it inside <nt-field> or a control such as <nt-checkbox>. ${DECLARED_NOT_RENDERED}`,
  );
}

export function reportSecondControl(node: Node): void {
  report(103, node, 'This field already has a control. Give each ntControl an <nt-field> of its own.');
}

/** Looks for the mistakes that only show once a field is on the page. Call it in the field's injection context. */
export function checkWiring(field: Field): void {
  const wasFocused = signal(false);
  field.host.addEventListener('focusin', () => queueMicrotask(() => wasFocused.set(true)), { once: true });
  afterRenderEffect(() => {
    wasFocused();
    field.partTexts();
    if (!field.host.isConnected) return;
    checkPlaces(field);
    checkName(field);
    checkErrors(field);
    checkMessageTable(field.injector);
  });
}

function checkPlaces(field: Field): void {
  const { host, element } = field;
  const members = [...field.ownParts().map((part) => part.element), ...(element ? [element] : [])];
  for (const member of members) {
    const around = member === host ? host : member.parentElement?.closest('.nt-field, .nt-fieldset');
    if (around && around !== host && Field.at(around)?.acting !== field.acting && isElement(host)) {
      report(102, member, `This is rendered inside one field, but has joined another. ${DECLARED_NOT_RENDERED}`);
    }
  }
}

function checkName(field: Field): void {
  const { element } = field;
  if (!element?.isConnected || field.label() || element.title) return;
  // A label's text may still be loading, so an empty one only counts once someone is on the control.
  const labels = [...field.ownParts(), ...field.parts()].filter((part) => part.role === 'label');
  const isPromised = field.control?.label !== undefined || labels.length > 0;
  if (isPromised && element !== element.ownerDocument.activeElement) return;
  report(104, element, 'This control has no name. Add <label ntLabel>, or set label, aria-label or aria-labelledby.');
}

function checkErrors(field: Field): void {
  for (const { element, role } of field.parts().filter(isDescription)) {
    if (role === 'error' && textOf(element) === textOf(element.firstChild)) {
      report(105, element, 'This error has no text. Write the message inside <nt-error>, or use <nt-errors />.');
    }
  }
  const errors = field.value?.errors;
  const canPrint = [...field.ownParts(), ...field.parts()].some((part) => part.role === 'errors');
  if (field.element && errors?.messages().length && !canPrint) {
    const kinds = errors.shown().map(({ kind }) => kind);
    report(
      105,
      field.element,
      `This field has an error with no text (${kinds}). Add <nt-errors /> or an <nt-error> to it.`,
    );
  }
}
