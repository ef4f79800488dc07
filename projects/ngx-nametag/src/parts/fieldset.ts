import {
  AfterContentChecked,
  AfterViewChecked,
  ChangeDetectionStrategy,
  Component,
  OnInit,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import type { FieldTree } from '@angular/forms/signals';
import { focusInside, focusTargetOf, onLeaving } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { GROUPS_AROUND, groupsAround } from '../binding/models';
import { Field } from '../field/field';
import { FieldScope } from '../field/scope';
import { UNIQUE_ID_PROVIDER } from '../id/unique-id';
import { Wiring } from '../wiring/wiring';
import { EntryDescription } from './entry-description';
import { NtErrors } from './errors';
import { FieldsetValue } from './fieldset-value';

/**
 * Names a group of fields by its `legend`, and gives it hints and errors. The errors are those of the
 * `formGroupName`, `formArrayName`, `formGroup` or `ngModelGroup` beside it, or of its own value.
 */
@Component({
  selector: 'fieldset[ntFieldset]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors],
  providers: [UNIQUE_ID_PROVIDER, Field, FieldScope, { provide: GROUPS_AROUND, useFactory: injectGroupsAround }],
  host: { class: 'nt-fieldset' },
  template: `
    <ng-content select="legend" />
    <ng-content select="nt-hint, nt-error, nt-errors" />
    @if (hasMessages()) {
      <nt-errors />
    }
    <ng-content />
  `,
})
export class NtFieldset<T = unknown> implements OnInit, AfterContentChecked, AfterViewChecked {
  /** Under Signal Forms, the part of the form that the fieldset holds. */
  readonly ntFieldset = input<FieldTree<T> | ''>('');

  private readonly field = inject(Field);
  private readonly host = this.field.host as HTMLFieldSetElement;
  private readonly isDisabled = signal(false);
  private readonly value = new FieldsetValue(this.field, () => (this.ntFieldset() as FieldTree<unknown>) || undefined);
  private readonly description = new EntryDescription(this.field, this.host);
  private readonly wiring = new Wiring(this.field);

  constructor() {
    const { field, host, value } = this;
    field.join({ element: host, control: { disabled: this.isDisabled, focus: (options) => this.focus(options) } });
    host.addEventListener('focusin', () => untracked(() => value.binding().enter()));
    for (const type of ['input', 'change']) host.addEventListener(type, () => value.errors.notes().server?.dismiss());
    onLeaving(host, () => value.binding().leave());
  }

  ngOnInit(): void {
    this.field.join({ value: this.value });
  }

  ngAfterContentChecked(): void {
    this.value.check();
  }

  ngAfterViewChecked(): void {
    this.isDisabled.set(this.host.hasAttribute('disabled'));
    this.wiring.afterCheck();
  }

  /** Focuses the first input inside, or else the first button. */
  focus(options?: FocusOptions): void {
    focusInside(this.host, options);
    this.description.giveTo(focusTargetOf(this.host));
  }

  protected hasMessages(): boolean {
    return this.value.errors.messages().length > 0;
  }
}

/** The form knows all the groups around a field if it has a `[formRoot]`. Otherwise the outermost fieldset knows the most. */
function injectGroupsAround(): (model: Model) => Model[] {
  const outer = inject(GROUPS_AROUND, { skipSelf: true, optional: true });
  const { ntFieldset } = inject(NtFieldset);
  return (model) => {
    const groups = outer?.(model);
    return groups?.length ? groups : groupsAround(model, ntFieldset() || undefined);
  };
}
