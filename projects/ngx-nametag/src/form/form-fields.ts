import { ElementRef, Injector, inject, signal } from '@angular/core';
import { containerOf, isElement, observe, rootOf } from 'ngx-nametag/helpers';
import { Field } from '../field/field';
import { FIELD_NODES, fieldsOfForm, formOf, holdsValue } from '../field/find-fields';
import { FieldScope } from '../field/scope';
import { BOUND_NODES } from './bound-elements';
import { DepartedFields } from './departed-fields';

/** The fields of the form element that is being created. */
export class FormFields {
  readonly departed = new DepartedFields();
  /** While moves are followed, a new object whenever a control is rendered, moved or removed. */
  readonly moves = signal({});
  /** The same, whenever anything changes outside our fields and the summary, such as another library's error. */
  readonly foreignChanges = signal({});

  private readonly form: HTMLFormElement = inject(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly scope = inject(FieldScope, { self: true });

  constructor() {
    this.scope.onDelete = (field, models): void => this.departed.remember(field, models);
  }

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
    return observe(this.injector, this.form, { subtree: true, childList: true, characterData: true }, (records) => {
      const nodes = records.flatMap((record) => [...Array.from(record.addedNodes), ...Array.from(record.removedNodes)]);
      if (nodes.some(hasControl)) this.moves.set({});
      if (records.some(isForeign)) this.foreignChanges.set({});
    });
  }
}

function isForeign({ target }: MutationRecord): boolean {
  return containerOf(target)?.closest('.nt-field, nt-error-summary') === null;
}

function hasControl(node: Node): boolean {
  const controls = `${FIELD_NODES}, ${BOUND_NODES}`;
  return isElement(node) && (node.matches(controls) || !!node.querySelector(controls));
}
