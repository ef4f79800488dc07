import {
  AfterViewChecked,
  Directive,
  Input,
  OnChanges,
  booleanAttribute,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { Field, FieldControl } from '../field/field-registry';
import { keepEarlyEntry } from '../field/hydration';
import { afterCheck } from '../field/page';

/** Written on the host but meant for the native input, where the inputs of the same names put them. */
const MOVED = /^(aria-label|aria-describedby|name$|placeholder)/;

/**
 * What every ready-made control and option has. A subclass declares
 * `providers: [UNIQUE_ID_PROVIDER, Field]`. Its native input is the first element of its template,
 * or the one that has `ntNative`.
 *
 * A signal costs time and memory in every field, set or not. So the controls that come by the thousand
 * have signals for the inputs that forms write, and plain members for the rest. Either kind
 * revises the field when it changes.
 */
@Directive({ host: { class: 'nt-field' } })
export abstract class BaseControl implements FieldControl, OnChanges, AfterViewChecked {
  /** The label, as text. For more than text, project an `ntLabel`. */
  @Input() label?: string | null;
  /** A hint, as text. For more than text, project an `nt-hint`. */
  @Input() hint?: string | null;
  readonly disabled = input(false, { transform: booleanAttribute });
  /** Replaces the generated id on the native input. The label follows. */
  @Input() inputId?: string | null;
  /** The name, where there is no visible label. */
  @Input('aria-label') ariaLabel?: string | null;
  /** Ids of elements elsewhere that name the control. */
  @Input('aria-labelledby') ariaLabelledby?: string | null;
  /** Ids of further descriptions, read before the control's own hints and errors. */
  @Input('aria-describedby') ariaDescribedby?: string | null;

  /** A radio has none: it follows its group. */
  declare protected readonly readonly?: () => boolean;
  protected readonly field = inject(Field);

  constructor() {
    const { field } = this;
    const host = field.host as HTMLElement;
    field.control = this;
    for (const name of host.getAttributeNames()) if (MOVED.test(name)) host.removeAttribute(name);
    effect(() => {
      // Checkboxes and radios come by the thousand, and save a directive each this way.
      if (!field.element) keepEarlyEntry(field, (field.element = host.firstElementChild as HTMLInputElement));
      // A forms directive validates again after our first check. Catching up now saves wiring the field twice.
      if (!field.page.fields.has(field)) untracked(() => field.state?.check());
      field.wire();
      this.draw?.(field.element as HTMLElement);
    });
  }

  ngOnChanges(): void {
    const { field } = this;
    field.ownDisabled = this.disabled();
    field.ownReadonly = this.readonly?.();
    field.revise();
  }

  ngAfterViewChecked(): void {
    afterCheck(this.field);
  }

  focus(options?: FocusOptions): void {
    this.field.element?.focus(options);
  }

  /** The native input's id. */
  protected controlId(): string {
    return this.inputId || this.field.id;
  }

  /**
   * Writes to the native input what a binding cannot: state that the browser changes too, and that
   * has to be put right even when ours has not changed. It runs in an effect, and after `field.revise`.
   */
  protected draw?(element: HTMLElement): void;
}
