import { DestroyRef, ElementRef, Injector, inject, signal } from '@angular/core';
import { FormState } from '../form-state/form-state';
import { NONE, NtValidationError } from '../form-state/validation-error';
import { UNIQUE_ID } from '../id/unique-id';
import { NtMessages } from '../messages/messages';
import { WIRING_CHECKS } from './diagnostics';
import type { FieldErrors } from './field-errors';
import { PAGE } from './page';
import { translate } from './translate';
import { createWiring } from './wiring';

type Text = () => string | null | undefined;

/** What a field asks of its control. */
export interface FieldControl {
  readonly inputId?: string | null;
  readonly ariaDescribedby?: string | null;
  readonly ariaLabelledby?: string | null;
  readonly ariaLabel?: string | null;
  readonly label?: string | null;
  readonly errorMessage?: string | null;
  readonly name?: Text;
  focus(options?: FocusOptions): void;
}

/** A label, hint or error. */
export interface Part {
  readonly role: 'label' | 'hint' | 'error' | 'errors';
  readonly element: HTMLElement;
  /** Labels and hints have none: they show whenever they are on the page. */
  readonly shown?: () => boolean;
  /** The kind that an error stands for, normalized. */
  readonly kind?: Text;
  /** The element exists, but is not on the page with its control: a closed panel's content, say. */
  away?: boolean;
  /** Whether an error was last hidden. The author's own `hidden` is left alone until this changes. */
  hidden?: boolean;
  /** The id that the control was last given for it. */
  id?: string;
}

/** Something a field tells of what happens to it. */
export interface FieldListener {
  /** Pass on any text that has not reached the model yet. */
  flush?(): void;
  onSubmit?(): void;
  onReset?(): void;
  /** The field's view has been checked. */
  onRender?(): void;
}

/**
 * What belongs to one field. The id only flows down, so the control and the parts add themselves
 * here, and all ARIA is derived from it.
 *
 * Members are plain, behind one signal, because a signal each would be paid for by every radio on
 * the page. Whoever changes one calls `revise`; whoever derives from one calls `track`.
 * A class with no constructor parameters can be provided without `@Injectable`.
 */
export class Field {
  readonly id = inject(UNIQUE_ID);
  readonly host: HTMLElement | Comment = inject(ElementRef).nativeElement;
  readonly injector = inject(Injector);
  readonly page = inject(PAGE);
  /** Writes the ids, ARIA and state to the DOM. The field's directive runs it in an effect. */
  readonly wire: () => void = createWiring(this);

  control?: FieldControl;
  /** The element that takes the id and the ARIA: a native control, or a group's host. */
  element?: HTMLElement;
  state?: FormState;
  errors?: FieldErrors;
  /** The group that this field is an option of. */
  group?: Field;
  form?: HTMLFormElement | null;
  /** What the control's own inputs or attributes say, whatever its model or its group does. */
  ownDisabled?: boolean;
  ownReadonly?: boolean;
  /** Hints and errors are in page order. */
  parts: readonly Part[] = NONE;
  /** How many inputs hold something that was entered before hydration, and must not be drawn over. */
  earlyEntries = 0;
  /** Counts the times that the browser may have changed a native input behind the model's back. */
  redraws = 0;
  /** What was last written to a native checkbox or radio. */
  drawn = '';
  /** Whether it can change without its view being checked: it has a part in a wrapper, or an `onRender` listener. */
  watched = false;
  /** Whether its last check has left nothing to look for once the app is stable. */
  settled = false;

  // Few controls have these, so they take no room in the others.
  /** The English texts that only this control needs. */
  declare messages?: NtMessages;
  /** Adds what only the control knows to an error, before it is put into words. */
  declare explain?: (error: NtValidationError) => NtValidationError;

  #listeners: readonly FieldListener[] = NONE;
  readonly #revision = signal({});

  constructor() {
    if (typeof ngDevMode === 'undefined' || ngDevMode) inject(WIRING_CHECKS);
    inject(DestroyRef).onDestroy(() => {
      this.page.fields.delete(this);
      this.state?.follow();
      this.revise();
    });
  }

  track(): void {
    this.#revision();
    this.group?.track();
  }

  revise(): void {
    this.settled = false;
    this.#revision.set({});
  }

  /** Has the native inputs put back to what the model says, even if that has not changed. */
  redraw(): void {
    this.redraws++;
    this.revise();
  }

  /** Adds a listener, and returns the function that removes it. */
  listen(listener: FieldListener): () => void {
    if (listener.onRender) this.watched = true;
    this.#listeners = [...this.#listeners, listener];
    return () => (this.#listeners = this.#listeners.filter((other) => other !== listener));
  }

  emit(event: keyof FieldListener): void {
    for (const listener of this.#listeners) listener[event]?.();
  }

  invalid(): boolean {
    this.track();
    return !!(
      this.errors?.shown().length ||
      this.parts.some((part) => !part.away && part.shown?.()) ||
      this.group?.invalid()
    );
  }

  required(): boolean {
    this.track();
    return !!(this.state?.required || this.group?.required());
  }

  disabled(): boolean {
    this.track();
    return !!(this.ownDisabled || this.state?.disabled || this.group?.disabled());
  }

  readonly(): boolean {
    this.track();
    return !!(this.ownReadonly || this.group?.readonly());
  }

  /** One of the library's texts, in the language that reaches this field. */
  text(kind: string, details?: object, label: string | Field = this): string {
    return translate(this.injector, { kind, ...details }, label, this.messages);
  }
}
