import { Directive, DoCheck, Input, WritableSignal, booleanAttribute, inject, input, output } from '@angular/core';
import { RequiredValidator } from '@angular/forms';
import { FieldErrors } from '../field/field-errors';
import { FormState } from '../form-state/form-state';
import { injectOwnBinding } from '../form-state/inject-binding';
import { validateRequired } from '../form-state/required';
import { Errors } from '../form-state/validation-error';
import { BaseControl } from './base-control';

const optionalBoolean = (value: unknown): boolean => (value === undefined ? value : booleanAttribute(value)) as boolean;

/** A control that holds a value. A subclass declares the `value` or `checked` model that forms bind to. */
@Directive()
export abstract class BoundControl<T> extends BaseControl implements DoCheck {
  /** An error that shows for as long as it is set, and marks the control invalid. */
  @Input() errorMessage?: string | null;
  /** The name under which a native form posts the value. */
  readonly name = input('');
  /** Whether an answer is needed. Unset, it follows the validators. */
  readonly required = input<boolean, unknown>(undefined as never, { transform: optionalBoolean });
  /** The value cannot be changed, but the control can still be focused and read. */
  override readonly readonly = input(false, { transform: booleanAttribute });
  /** Emits when focus leaves the control, and when its form is submitted. */
  readonly touch = output<void>();

  declare protected readonly state: FormState;
  declare protected readonly fieldErrors: FieldErrors;

  constructor() {
    super();
    const { field } = this;
    const [directive, formField] = injectOwnBinding();
    // Forms directives write over our `required` input. The author's word survives on this one.
    const validator = inject(RequiredValidator, { self: true, optional: true });
    field.state = this.state = new FormState(
      directive,
      formField,
      () => this.model,
      () => (directive ? optionalBoolean(validator?.required) : this.required()),
      (value, required) => this.validate(value as T, required),
      field,
    );
    field.errors = this.fieldErrors = new FieldErrors(field, this.state);
    field.listen({ onSubmit: () => this.leave() });
  }

  /** The `value` or `checked` model. */
  protected abstract get model(): WritableSignal<T>;

  ngDoCheck(): void {
    this.state.check(true);
  }

  /** The errors that only the control can find. `value` is the model's, and may be null. */
  protected validate(value: T | null, required: boolean): Errors {
    return validateRequired(value, required);
  }

  /** Takes a value that a person entered. */
  protected edit(value: T): void {
    if (!this.readonly()) {
      this.state.dirty = true;
      this.fieldErrors.server?.dismiss();
      this.model.set(value);
      this.state.check();
    }
    // If the value is refused, the input is put back.
    this.field.redraw();
  }

  /** Call it when focus leaves the control. A submit calls it too. */
  protected leave(): void {
    this.field.emit('flush');
    this.state.touched = true;
    this.touch.emit();
    this.state.check();
  }
}
