import { DestroyRef, Injector, Signal, WritableSignal, computed, inject, signal, untracked } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { NONE } from 'ngx-nametag/helpers';
import { Binding, View } from '../binding/binding';
import { bindingAt } from '../binding/choose-binding';
import { ClassicBinding } from '../binding/classic-binding';
import { NoBinding } from '../binding/no-binding';
import { Errors } from '../binding/validation-error';
import { WrappedBinding } from '../binding/wrapped-binding';
import { Field, FieldValue } from './field';
import { Explain } from './field-control';
import { FieldErrors } from './field-errors';
import { PlacedPart } from './part';
import { FieldScope } from './scope';
import { wrappersAround } from './wrapper';
import { Link, lentBy, linkToWrappers } from './wrapping';

/** What a connection asks of its control. */
export interface ConnectedControl extends Omit<View, 'ownErrors'> {
  /** What the author said about `required`, which wins over the validators. */
  statedRequired(): boolean | undefined;
  /** The errors that only the control can find. */
  validate(value: unknown, required: boolean): Errors;
  readonly explain?: Explain;
}

const NO_LINKS = (): readonly Link[] => NONE;

function wrap(inner: Binding, { binding }: Link): Binding {
  return binding ? new WrappedBinding(inner, binding) : inner;
}

/**
 * Connects a field's control to whatever holds its value: a forms directive on its element, the
 * wrappers that it stands for, or nothing. Create it in the control's injection context.
 */
export class Connection implements FieldValue {
  readonly errors: FieldErrors;
  /** The binding on the control's own element, inside those of its wrappers. */
  readonly binding: Signal<Binding>;

  private readonly injector = inject(Injector);
  private readonly view: View;
  private readonly ofElement: Binding;
  /** That of the element, unless the control was given a model with no forms directive. */
  private readonly own: WritableSignal<Binding>;
  private directModel?: AbstractControl;
  private readonly links: () => readonly Link[];
  private isStarted = false;

  constructor(
    private readonly field: Field,
    private readonly control: ConnectedControl,
  ) {
    const ownErrors = (value: unknown): Errors =>
      field.inDisabledFieldset() ? NONE : control.validate(value, this.required());
    const view = Object.assign(control, { ownErrors });
    const wrappers = wrappersAround(this.injector, field);
    const isBound = (): boolean => !(this.own() instanceof NoBinding);
    this.view = view;
    this.ofElement = bindingAt(this.injector, view, 'own') ?? new NoBinding(view);
    this.own = signal(this.ofElement);
    this.links = wrappers.length ? linkToWrappers(wrappers, { field, view, isBound }) : NO_LINKS;
    this.binding = wrappers.length ? computed(() => this.links().reduce(wrap, this.own())) : this.own;
    this.errors = new FieldErrors(field, this.binding, control.explain);

    const scope = inject(FieldScope, { optional: true });
    scope?.add(field);
    inject(DestroyRef).onDestroy(() => {
      scope?.delete(field, this.isStarted ? this.binding().models() : NONE);
      this.own().release?.();
    });
  }

  required(): boolean {
    // Read in any case: a validator directive's `required` is no signal, but the model's state follows it.
    const ofModel = this.binding().required();
    return this.control.statedRequired() ?? (ofModel || this.links().some(({ wrapper }) => wrapper.isRequired()));
  }

  lentParts(): readonly PlacedPart[] {
    return this.links().length ? lentBy(this.links(), this.field) : NONE;
  }

  /** Call it whenever the view that declares the control is checked. */
  check(): void {
    this.isStarted = true;
    this.binding().check?.();
  }

  /** Binds a Reactive Forms control that has no directive, in place of whatever the element has. */
  useModel(model: AbstractControl | null | undefined): void {
    if (this.directModel === (model ?? undefined)) return;
    if (this.directModel) this.own().release?.();
    this.directModel = model ?? undefined;
    this.own.set(model ? new ClassicBinding({ control: model }, this.view, 'none') : this.ofElement);
  }

  /** A person has entered a value. `write` puts it in the control. */
  edit(value: unknown, write: () => void): void {
    if (!this.binding().alive()) return;
    this.errors.notes().server?.dismiss();
    this.binding().edit(value, write);
    this.field.emit('edit');
  }

  /** Focus has left the control. `notify` emits its `touch`. */
  leave(notify: () => void): void {
    if (this.binding().alive()) this.binding().leave(notify);
  }

  /** Gives the model all that has been entered, whatever `updateOn` or a debounce says. */
  commit(): void {
    this.field.emit('flush');
    this.field.emit('commit');
    this.binding().commit?.();
  }

  submit(): void {
    this.field.emit('flush');
    this.field.emit('submit');
    this.commit();
    this.binding().markAsTouched();
    this.errors.note({ submittedBy: 'form' });
  }

  /** Follows a native reset. */
  reset(): void {
    const { field } = this;
    this.binding().reset();
    this.errors.note({ submittedBy: undefined });
    field.emit('reset');
    field.redraw();
    // The browser empties its inputs after the event, so they are drawn once more after that.
    setTimeout(() => field.redraw());
  }

  /** Keeps the model and the control in step. Run it in an effect. */
  sync(): void {
    const binding = this.binding();
    // A forms directive sets its model up after the control's check, and a wrapper's view is checked apart from ours.
    untracked(() => binding.check?.());
    binding.sync();
    this.errors.followReset();
  }
}
