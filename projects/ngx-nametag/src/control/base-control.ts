import { Directive, booleanAttribute, effect, inject, input } from '@angular/core';
import { Field, FieldControl } from '../field/field-registry';
import { Wiring } from '../field/wiring';

/** Written on the host but meant for the native input, where the inputs of the same names put them. */
const MOVED = ['aria-label', 'aria-labelledby', 'aria-describedby', 'autocomplete', 'name', 'placeholder'];

/**
 * What every ready-made control and option has. A subclass declares
 * `providers: [UNIQUE_ID_PROVIDER, Field]` and puts `ntNative` on its native input.
 */
@Directive({ host: { class: 'nt-field' } })
export abstract class BaseControl implements FieldControl {
  /** The label, as text. For more than text, project an `ntLabel`. */
  readonly label = input<string | null>();
  /** A hint, as text. For more than text, project an `nt-hint`. */
  readonly hint = input<string | null>();
  /** Replaces the generated id on the native input. The label follows. */
  readonly inputId = input<string | null>();
  readonly disabled = input(false, { transform: booleanAttribute });
  /** The name, where there is no visible label. */
  readonly ariaLabel = input<string | null>(undefined, { alias: 'aria-label' });
  /** Ids of elements elsewhere that name the control. */
  readonly ariaLabelledby = input<string | null>(undefined, { alias: 'aria-labelledby' });
  /** Ids of further descriptions, read before the control's own hints and errors. */
  readonly ariaDescribedby = input<string | null>(undefined, { alias: 'aria-describedby' });

  protected readonly field = inject(Field, { self: true });

  constructor() {
    const { field } = this;
    const wiring = new Wiring(field);
    field.control = this;
    for (const name of MOVED) (field.host as HTMLElement).removeAttribute(name);
    effect(() => {
      wiring.write();
      if (field.element) this.draw?.(field.element);
    });
  }

  focus(options?: FocusOptions): void {
    this.field.element?.focus(options);
  }

  /** The native input's id. */
  protected controlId(): string {
    return this.inputId() || this.field.id;
  }

  /**
   * Writes to the native input what a binding cannot: state that the browser changes too, and that
   * has to be put right even when ours has not changed. It runs in an effect, and after `field.revise`.
   */
  protected draw?(element: HTMLElement): void;
}
