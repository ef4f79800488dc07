import {
  AfterContentChecked,
  ChangeDetectorRef,
  DestroyRef,
  Directive,
  ElementRef,
  HostAttributeToken,
  booleanAttribute,
  inject,
  input,
} from '@angular/core';
import { FormState } from '../form-state/form-state';
import { injectNearestBinding } from '../form-state/inject-binding';
import { listenToModel, rewriteElement } from '../form-state/model-events';
import { validateRequired } from '../form-state/required';
import { Errors, NONE } from '../form-state/validation-error';
import { reportSecondControl } from './diagnostics';
import { FieldErrors } from './field-errors';
import { Field, FieldControl } from './field-registry';
import { keepEarlyEntry } from './hydration';
import { injectField } from './inject-field';
import { pickErrors } from './pick-errors';
import { hasNativeEntry, nativeValue, rememberEntry, writeSelection } from './native-entry';

const UNREADABLE: Errors = [{ kind: 'parse' }];

/** Marks a field's one control: a native input, textarea or select, or any focusable element. */
@Directive({
  selector: '[ntControl]',
  host: { class: 'nt-control', '(input)': 'edited()', '(blur)': 'left()' },
})
export class NtControl implements AfterContentChecked {
  /** Replaces the generated id. The label follows. */
  readonly id = input<string | null>();
  /** Overrides what is detected from the validators. */
  readonly required = input<boolean | undefined, unknown>(undefined, {
    transform: (value) => (value === undefined ? value : booleanAttribute(value)),
  });
  /** Ids of further descriptions, read before the field's own. */
  readonly ariaDescribedby = input<string | null>(undefined, { alias: 'aria-describedby' });

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly field = injectField();
  private readonly control = this.createControl();
  private readonly state = this.createState();
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly followModel = listenToModel(this.state, ({ source }) => {
    // A third party's control need not fire `input`.
    if (source.dirty && source.value !== this.lastValue) this.edited();
    this.lastValue = source.value;
    this.changeDetector.markForCheck();
  });
  private readonly focusFromLabel = ({ target }: Event): void => {
    if (!(target as Element).closest('a, button, input, select, textarea')) this.element.focus();
  };
  private lastValue: unknown;
  private checked = false;
  private attributes = '';
  private writtenId = '';
  private foreignId = '';

  constructor() {
    const { field, element, state } = this;
    if (!field) return;
    this.claim(field);
    const restore = field.page.isServer ? undefined : rememberEntry(element);
    keepEarlyEntry(field, element, hasNativeEntry, () => {
      restore?.();
      element.dispatchEvent(new Event('input', { bubbles: true }));
    });
    const stop = field.listen({
      onSubmit: () => state.model?.updateOn === 'blur' && element.dispatchEvent(new FocusEvent('blur')),
      // The browser empties the element after the event, even where the model kept a value.
      onReset: () => setTimeout(() => rewriteElement(state)),
      onRender: () => this.afterRender(field),
    });
    inject(DestroyRef).onDestroy(() => {
      stop();
      state.follow();
      if (field.control !== this.control) return;
      field.control = field.element = field.state = field.errors = field.form = undefined;
      field.ownDisabled = field.ownReadonly = false;
      field.revise();
    });
  }

  ngAfterContentChecked(): void {
    const { element, field } = this;
    if (field) this.claim(field);
    this.checked = true;
    this.state.check();
    this.followModel();
    if (field?.control !== this.control) return;
    const has = (state: string): boolean =>
      element.hasAttribute(state) || element.getAttribute(`aria-${state}`) === 'true';
    if (field.ownDisabled !== has('disabled') || field.ownReadonly !== has('readonly')) {
      field.ownDisabled = has('disabled');
      field.ownReadonly = has('readonly');
      field.revise();
    }
  }

  protected edited(): void {
    this.state.dirty = true;
    if (this.field?.control === this.control) this.field.errors?.server?.dismiss();
  }

  protected left(): void {
    this.state.touched = true;
  }

  private createControl(): FieldControl {
    const { element, ariaDescribedby } = this;
    const chooseId = (): string => this.chooseId();
    return {
      get inputId(): string {
        return chooseId();
      },
      get ariaDescribedby(): string | null | undefined {
        return ariaDescribedby();
      },
      name: () => element.getAttribute('name'),
      focus: (options) => element.focus(options),
    };
  }

  private createState(): FormState {
    const ariaRequired = inject(new HostAttributeToken('aria-required'), { optional: true }) === 'true' || undefined;
    const state: FormState = new FormState(
      ...injectNearestBinding(this.field?.injector),
      () => () => nativeValue(this.element),
      () => this.required() ?? ariaRequired,
      (value, required) => {
        // A half-typed native time, date or number reports an empty value.
        if ((this.element as HTMLInputElement).validity?.badInput) return UNREADABLE;
        return state.directive ? NONE : validateRequired(value, required);
      },
      this.field,
    );
    return state;
  }

  /** An id that an attribute binding or another directive gave the element counts as the author's. */
  private chooseId(): string {
    const { id } = this.element;
    if (!this.id() && id !== this.writtenId) this.foreignId = id;
    return (this.writtenId = this.id() || this.foreignId || (this.field?.id ?? ''));
  }

  /** Becomes the field's control if it has none, as when one takes over from another under `@if`. */
  private claim(field: Field): void {
    if (field.control) return;
    field.control = this.control;
    field.element = this.element;
    field.state = this.state;
    field.errors = new FieldErrors(field, this.state);
    field.errors.pick = pickErrors;
    field.revise();
  }

  private afterRender(field: Field): void {
    const { element } = this;
    if (!this.checked) return;
    // The binding may sit on a wrapper, whose view is checked without this one.
    this.ngAfterContentChecked();
    if (field.control !== this.control) {
      if (typeof ngDevMode === 'undefined' || ngDevMode) reportSecondControl(element);
      return;
    }
    if (field.page.isServer && element.tagName === 'SELECT') writeSelection(element as HTMLSelectElement);
    for (const { role, element: label } of field.parts) {
      // A label that names by `aria-labelledby` does not move focus by itself.
      if (role === 'label' && !label.hasAttribute('for')) label.onclick = this.focusFromLabel;
    }
    // Orca calls an empty input with native `required` "invalid entry" before anything is typed.
    // With no forms binding the attribute stays, for the browser's own validation.
    element.toggleAttribute('required', !this.state.directive && !!this.required());
    // An attribute binding or another directive may have written over ours.
    const attributes = ['id', 'aria-describedby', 'aria-labelledby'].map((name) => element.getAttribute(name)).join();
    if (attributes !== this.attributes) field.revise();
    this.attributes = attributes;
  }
}
