import { ElementRef, Injector, inject, signal } from '@angular/core';
import { isElement, rootOf } from '../dom/nodes';
import { observe } from '../dom/observe';
import { Field } from '../field/field';
import { FIELD_NODES, fieldsOfForm, formOf, holdsValue } from '../field/find-fields';
import { FieldScope } from '../field/scope';

/** The fields of the form element that is being created. */
export class FormFields {
  private readonly form: HTMLFormElement = inject(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly scope = inject(FieldScope, { self: true });
  private readonly moves = signal({});

  /** Those of its native controls, then those that inject it from off the page or from behind a shadow root. */
  all(): Field[] {
    this.moves();
    return [...fieldsOfForm(this.form), ...this.outOfReach()];
  }

  /** The fields that the form's own events do not reach. */
  outOfReach(): Field[] {
    const root = rootOf(this.form);
    return [...this.scope.fields()].filter(
      (field) => holdsValue(field) && !formOf(field) && rootOf(field.host) !== root,
    );
  }

  /** Has reactive callers of `all` run again when a field is rendered, moved or removed, until the returned function is called. */
  followMoves(): () => void {
    return observe(this.injector, this.form, { subtree: true, childList: true }, (records) => {
      const nodes = records.flatMap((record) => [...Array.from(record.addedNodes), ...Array.from(record.removedNodes)]);
      if (nodes.some(hasField)) this.moves.set({});
    });
  }
}

function hasField(node: Node): boolean {
  return isElement(node) && (node.matches(FIELD_NODES) || !!node.querySelector(FIELD_NODES));
}
