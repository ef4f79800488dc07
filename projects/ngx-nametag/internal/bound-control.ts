import { Directive, DoCheck, Input, WritableSignal, booleanAttribute, inject, input, output } from '@angular/core';
import { NgControl, RequiredValidator } from '@angular/forms';
import type { NtValidationError } from 'ngx-nametag';
import { OWN_ELEMENT } from 'ngx-nametag/helpers';
import { backWithSignal } from './back-with-signal';
import { BaseControl } from './base-control';
import { Connection, validateRequired } from './core';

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
  readonly readonly = input(false, { transform: booleanAttribute });
  /** Emits when focus leaves the control, and when its form is submitted. */
  readonly touch = output<void>();

  static {
    backWithSignal(this.prototype, ['errorMessage']);
  }

  private readonly hasDirective = !!inject(NgControl, OWN_ELEMENT);
  private readonly requiredValidator = inject(RequiredValidator, OWN_ELEMENT);

  protected readonly connection = new Connection(this.field, {
    value: () => this.model(),
    show: (value) => this.model.set(value as T),
    reset: () => this.reset(),
    statedRequired: () => this.statedRequired(),
    validate: (value, required) => this.validate(value as T, required),
    ownLimits: () => this.ownLimits?.(),
    explain: (error) => this.explain(error),
  });
  protected readonly fieldErrors: Connection['errors'] = this.connection.errors;

  constructor() {
    super();
    this.field.listen({ submit: () => this.leave(), reset: () => this.reset() });
  }

  /** The `value` or `checked` model. */
  protected abstract get model(): WritableSignal<T>;

  override ngOnInit(): void {
    super.ngOnInit();
    this.field.join({ value: this.connection });
  }

  ngDoCheck(): void {
    this.connection.check();
  }

  /** Drops whatever was entered that the model does not hold. Every kind of form reset calls it. */
  reset(): void {
    this.field.redraw();
  }

  /**
   * The errors that only the control can find. `value` is the model's, and may be null. A control that
   * finds more than a missing value also calls `reportToSignalForms`.
   */
  protected validate(value: T | null, required: boolean): readonly NtValidationError[] {
    return validateRequired(value, required);
  }

  /** The inputs that `validate` judges by, as plain data. The model is validated again when they change. */
  protected ownLimits?(): unknown;

  /** Adds what only the control knows to an error, before it is put into words. */
  protected explain(error: NtValidationError): NtValidationError {
    return error;
  }

  protected override update(): void {
    this.connection.sync();
    super.update();
  }

  /** Takes a value that a person entered. */
  protected edit(value: T): void {
    if (!this.field.readonly()) this.connection.edit(value, () => this.model.set(value));
    // If the value is refused, the input is put back.
    this.field.redraw();
  }

  /** Call it when focus leaves the control. A submit calls it too. */
  protected leave(): void {
    this.field.emit('flush');
    this.connection.leave(() => this.touch.emit());
  }

  /** A forms directive writes over our `required` input. The author's word survives on Angular's validator. */
  private statedRequired(): boolean | undefined {
    const ofInput = this.required();
    return this.hasDirective ? optionalBoolean(this.requiredValidator?.required) : ofInput;
  }
}
