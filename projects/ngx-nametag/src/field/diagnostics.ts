// Development-time messages. Every call sits behind `ngDevMode`, so none reaches a production bundle.
import { InjectionToken, afterEveryRender, inject } from '@angular/core';
import { textOf } from './dom';
import type { Field } from './field-registry';
import { readLabel } from './label-text';
import { PAGE } from './page';
import { isDescription } from './parts';

const DECLARED_NOT_RENDERED =
  'Injection follows where markup is declared, not where it is rendered. For a template from outside the field, ' +
  'add ngTemplateOutletInjector="outlet" to its outlet. For a shell of <nt-field><ng-content /></nt-field>, ' +
  'use hostDirectives: [NtField] on the shell instead.';

const reported = /* @__PURE__ */ new WeakMap<Node, Set<number>>();

/** Logs a mistake once for each node. */
export function report(code: number, node: Node, message: string): void {
  const codes = reported.get(node) ?? new Set();
  if (codes.has(code)) return;
  reported.set(node, codes.add(code));
  console.error(`NT0${code}: ${message}`, node);
}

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

/** Inject it to have the app's fields checked after every render. */
export const WIRING_CHECKS = /* @__PURE__ */ new InjectionToken('', {
  factory: () => {
    const { fields } = inject(PAGE);
    return afterEveryRender(() => fields.forEach(checkWiring));
  },
});

/** Looks for the mistakes that only show once a field is on the page. */
function checkWiring(field: Field): void {
  const { host, element } = field;
  if (!host.isConnected) return;
  const members = [...field.parts.map((part) => part.element), ...(element && element !== host ? [element] : [])];
  for (const member of members) {
    const around = member === host ? host : member.parentElement?.closest('.nt-field');
    if (around && around !== host && 'tagName' in host) {
      report(102, member, `This is rendered inside one field, but has joined another. ${DECLARED_NOT_RENDERED}`);
    }
  }
  if (element?.isConnected && !isNamed(field, element)) {
    report(104, element, 'This control has no name. Add <label ntLabel>, or set label, aria-label or aria-labelledby.');
  }
  const errors = field.parts.filter(isDescription).filter((part) => part.shown);
  for (const { element: error, role } of errors) {
    if (role === 'error' && textOf(error) === textOf(error.firstChild)) {
      report(105, error, 'This error has no text. Write the message inside <nt-error>, or use <nt-errors />.');
    }
  }
  if (element && field.errors?.messages().length && !field.parts.some((part) => part.role === 'errors')) {
    const kinds = field.errors.shown().map(({ kind }) => kind);
    report(105, element, `This field has an error with no text (${kinds}). Add <nt-errors /> or an <nt-error> to it.`);
  }
}

function isNamed(field: Field, element: HTMLElement): boolean {
  // A label's text may still be loading, so an empty one only counts once someone is on the control.
  const promised = field.control?.label !== undefined || field.parts.some((part) => part.role === 'label');
  return (promised && element !== element.ownerDocument.activeElement) || !!readLabel(field) || !!element.title;
}
