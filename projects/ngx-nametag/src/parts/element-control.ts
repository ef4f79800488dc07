import { HostAttributeToken, NgZone, afterRenderEffect, effect, inject, signal, untracked } from '@angular/core';
import {
  focusInside,
  focusTargetOf,
  ignore,
  inputsIn,
  isGroupElement,
  isNativeControl,
  onLeaving,
} from 'ngx-nametag/helpers';
import { noteNativeEdit } from '../binding/field-baselines';
import { isTree } from '../binding/models';
import { validateRequired } from '../binding/required';
import { Errors, NtValidationError } from '../binding/validation-error';
import { Connection } from '../field/connection';
import { Field } from '../field/field';
import { FieldControl } from '../field/field-control';
import { reportSecondControl } from '../wiring/diagnostics';
import { EarlyEntry, keepEarlyEntry } from '../wiring/hydration';
import { noteComponentEdits } from './component-edits';
import { GroupInputs } from './group-inputs';
import { hasNativeEntry, nativeValue, rememberEntry, writeSelection } from './native-entry';
import { constraintErrors, unreadableErrors } from './native-errors';
import { blurOnlyOnLeaving } from './select-blur';

/** The inputs of `ntControl`. */
interface Inputs {
  id(): string | null | undefined;
  required(): boolean | undefined;
  ariaDescribedby(): string | null | undefined;
}

/** Those that the author, or another directive, may write at any time. */
const SHARED_ATTRIBUTES = ['id', 'aria-describedby', 'aria-labelledby', 'aria-label', 'name'];
/** A component's own bindings may write these too. */
const STATE_ATTRIBUTES = ['aria-invalid', 'aria-required'];

/** An element of the author's, as a field's control. Its state is in the DOM, so it is looked at on each check. */
export class ElementControl implements FieldControl {
  private readonly connection: Connection;
  /** All that we read from the element, as text. It changes when any of that does. */
  private readonly snapshot = signal('');
  private readonly stopListening: () => void;
  private readonly isNative: boolean;
  private readonly groupInputs?: GroupInputs;
  /** The element that takes the id and the ARIA: the host, or the input inside a component. */
  private element: HTMLElement;
  private earlyEntry?: EarlyEntry;
  private writtenId = '';
  private foreignId = '';

  constructor(
    private readonly field: Field,
    private readonly host: HTMLElement,
    private readonly inputs: Inputs,
  ) {
    const ariaRequired = inject(new HostAttributeToken('aria-required'), { optional: true }) === 'true' || undefined;
    this.element = host;
    this.isNative = isNativeControl(host);
    if (!this.isNative) {
      this.groupInputs = new GroupInputs(field);
      onLeaving(host, () => this.leave());
    }
    if (host.tagName === 'SELECT') blurOnlyOnLeaving(host);
    this.earlyEntry = this.readEarlyEntry();
    this.claimField();
    this.connection = new Connection(field, {
      value: () => this.read(() => nativeValue(host)),
      statedRequired: () => inputs.required() ?? ariaRequired,
      validate: (value, required) => this.validate(value, required),
      explain: (error) => this.explain(error),
    });
    this.stopListening = field.listen({
      flush: () => this.look(),
      commit: () => this.blurForModel(),
      // The browser empties the element after the event, even where the model kept a value.
      reset: () => setTimeout(() => this.rewrite()),
    });
    effect(() => this.connection.sync());
    effect(() => this.draw());
    this.dismissServerErrorsOnChange();
    if (this.isNative) this.noteEditsForReset();
    else noteComponentEdits(host, () => this.connection.binding().models());
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      afterRenderEffect(() => field.control !== this && reportSecondControl(host));
    }
  }

  /** An id that an attribute binding or another directive gave the element counts as the author's. */
  get inputId(): string {
    const id = this.read((element) => element.id);
    // A component's host keeps an id that is written on it, so the input inside cannot have it too.
    const stated = this.element !== this.host && this.host.id === this.inputs.id() ? '' : this.inputs.id();
    if (!stated && id !== this.writtenId) this.foreignId = id;
    this.writtenId = stated || this.foreignId || this.field.id;
    return this.writtenId;
  }

  get ariaDescribedby(): string | null | undefined {
    return this.inputs.ariaDescribedby();
  }

  name(): string | null {
    return this.read((element) => element.getAttribute('name'));
  }

  disabled(): boolean {
    return this.read((element) => hasState(element, 'disabled'));
  }

  readonly(): boolean {
    // The input inside a select that has no search is read-only, though the select is not.
    return this.read(() => hasState(this.host, 'readonly'));
  }

  focus(options?: FocusOptions): void {
    if (this.isNative) this.element.focus(options);
    else focusInside(this.element, options);
  }

  /** Call it once the element's own bindings have been checked. */
  check(): void {
    const { field, element } = this;
    this.connection.check();
    if (this.earlyEntry && this.isNative) keepEarlyEntry(field, element, this.earlyEntry);
    this.earlyEntry = undefined;
    this.claimField();
    if (field.control !== this) return;
    if (!field.value) field.join({ value: this.connection });
    if (field.isServer && element.tagName === 'SELECT') writeSelection(element as HTMLSelectElement);
    // Orca calls an empty input with native `required` "invalid entry" before anything is typed.
    // With no forms binding the attribute stays, for the browser's own validation.
    if (this.isNative) element.toggleAttribute('required', !field.isBound() && !!this.inputs.required());
    this.look();
  }

  /** Call it once a component's own view and host bindings have been checked. */
  checkInside(): void {
    const { field, host } = this;
    if (this.isNative || field.control !== this) return;
    const isGroup = isGroupElement(host);
    const isWidget = isGroup || (host.hasAttribute('role') && host.hasAttribute('tabindex'));
    if (isGroup) this.groupInputs?.find(host);
    if (this.element !== host && host.contains(this.element)) this.moveTo(this.element);
    else this.moveTo(isWidget ? host : focusTargetOf(host));
    this.look();
  }

  edit(): void {
    this.look();
    this.connection.edit(nativeValue(this.host), ignore);
  }

  leave(): void {
    this.look();
    this.connection.leave(ignore);
  }

  leaveField(): void {
    this.stopListening();
    if (this.field.control === this) this.field.join({ control: undefined, element: undefined, value: undefined });
  }

  /** Becomes the field's control if it has none, as when one takes over from another under `@if`. */
  private claimField(): void {
    // A component's input is not known until its view has been rendered.
    if (!this.field.control) this.field.join({ control: this, element: this.isNative ? this.host : undefined });
  }

  private moveTo(element: HTMLElement): void {
    if (element !== this.element) this.foreignId = '';
    this.element = element;
    if (element !== this.field.element) this.field.join({ element });
  }

  private draw(): void {
    const { field } = this;
    if (!field.control) untracked(() => this.check());
    if (field.control !== this) return;
    for (const { role, element: label } of field.parts()) {
      // A label that names by `aria-labelledby` does not move focus by itself.
      if (role === 'label') label.onclick = (event): void => focusFromLabel(event, this);
    }
  }

  /** Reads the element as it is now. A reactive caller runs again when it has been seen to change. */
  private read<T>(reader: (element: HTMLElement) => T): T {
    this.snapshot();
    return reader(this.element);
  }

  private look(): void {
    const { element, host } = this;
    const names = this.isNative ? SHARED_ATTRIBUTES : [...SHARED_ATTRIBUTES, ...STATE_ATTRIBUTES];
    const attributes = names.map((name) => element.getAttribute(name));
    const states = [hasState(element, 'disabled'), hasState(host, 'readonly')];
    const errors = [unreadableErrors(element), constraintErrors(element)];
    this.snapshot.set(JSON.stringify([attributes, states, errors, `${nativeValue(host)}`]));
  }

  private validate(value: unknown, required: boolean): Errors {
    const unreadable = this.read(unreadableErrors);
    // A bound element is judged by its model's validators, as it would be without us.
    if (unreadable.length || this.connection.binding().models().length) return unreadable;
    return [...validateRequired(value, required), ...constraintErrors(this.element)];
  }

  /** Another library's directive that cannot read the text, such as a date picker's, leaves its model empty. */
  private explain(error: NtValidationError): NtValidationError {
    const entry = this.read(() => nativeValue(this.host));
    const isUnread =
      typeof entry === 'string' &&
      entry !== '' &&
      error.kind !== 'required' &&
      this.connection.binding().value() == null;
    return isUnread ? { ...error, unreadable: true } : error;
  }

  private readEarlyEntry(): EarlyEntry {
    const { element } = this;
    const exists = !this.field.isServer && hasNativeEntry(element);
    const putBack = exists ? rememberEntry(element) : ignore;
    return {
      exists,
      restore: (): void => {
        putBack();
        element.dispatchEvent(new Event('input', { bubbles: true }));
      },
    };
  }

  /** A native element's directive has no other way to be told that its value is due. */
  private blurForModel(): void {
    const models = this.connection.binding().models();
    const waitsForBlur = models.some((model) => !isTree(model) && model.updateOn === 'blur');
    if (waitsForBlur) this.element.dispatchEvent(new FocusEvent('blur'));
  }

  private noteEditsForReset(): void {
    const { host } = this;
    const note = (): void => {
      const binding = this.connection.binding();
      if (!binding.alive()) return;
      for (const tree of binding.models().filter(isTree)) noteNativeEdit(tree(), host);
    };
    inject(NgZone).runOutsideAngular(() => host.addEventListener('input', note, true));
  }

  private rewrite(): void {
    this.connection.binding().rewrite?.();
    this.look();
  }

  /** A third party's control need not fire `input`. */
  private dismissServerErrorsOnChange(): void {
    let last: unknown;
    effect(() => {
      const binding = this.connection.binding();
      const value = binding.value();
      if (binding.dirty() && value !== last) untracked(this.connection.errors.notes).server?.dismiss();
      last = value;
    });
  }
}

function hasState(element: HTMLElement, state: string): boolean {
  if (element.hasAttribute(state) || element.getAttribute(`aria-${state}`) === 'true') return true;
  const inputs = !isNativeControl(element) && isGroupElement(element) ? inputsIn(element) : [];
  return inputs.length > 0 && inputs.every((input) => input.hasAttribute(state));
}

function focusFromLabel({ target, currentTarget }: Event, control: FieldControl): void {
  const isNative = (currentTarget as Element).hasAttribute('for');
  if (!isNative && !(target as Element).closest('a, button, input, select, textarea')) control.focus();
}
