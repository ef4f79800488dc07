import { DestroyRef, ElementRef, Injectable, Injector, Signal, inject, signal, untracked } from '@angular/core';
import { FormState } from '../form-state/form-state';
import { NONE, NtValidationError } from '../form-state/validation-error';
import { UNIQUE_ID } from '../id/unique-id';
import { NtMessages, translate } from '../messages/messages';
import { inOneTree, pageOrder, splitIds, textOf } from './dom';
import type { FieldErrors } from './field-errors';
import { Page } from './page';

type Text = () => string | null | undefined;

/** What a field asks of its control. */
export interface FieldControl {
  readonly inputId: Text;
  readonly ariaDescribedby: Text;
  readonly ariaLabelledby?: Text;
  readonly ariaLabel?: Text;
  readonly label?: Text;
  readonly errorMessage?: Text;
  readonly name?: Text;
  disabled(): boolean;
  readonly?(): boolean;
  focus(options?: FocusOptions): void;
}

/** A label, hint or error. */
export interface Part {
  readonly role: 'label' | 'hint' | 'error' | 'errors';
  readonly element: HTMLElement;
  /** Labels and hints have none: they show whenever they are on the page. */
  readonly shown?: Signal<boolean>;
  /** The kind that an error stands for. */
  readonly kind?: Text;
  /** The element exists, but is not on the page with its control: a closed panel's content, say. */
  away?: boolean;
  /** The id that the control was last given for it. */
  id?: string;
}

/** Something a field tells of what happens to it. */
export interface FieldListener {
  /** Pass on any text that has not reached the model yet. */
  flush?(): void;
  onSubmit?(): void;
  onReset?(): void;
  onRender?(): void;
}

/**
 * What belongs to one field. The id only flows down, so the control and the parts add themselves
 * here, and all ARIA is derived from it.
 *
 * Members are plain, behind the one `revision` signal, because a signal each would be paid for by
 * every radio on the page. Whoever changes one calls `revise`; whoever derives from one calls `track`.
 */
@Injectable()
export class Field {
  readonly id = inject(UNIQUE_ID);
  readonly host: HTMLElement | Comment = inject(ElementRef).nativeElement;
  readonly injector = inject(Injector);
  readonly page = inject(Page);

  control?: FieldControl;
  /** The element that takes the id and the ARIA: a native control, or a group's host. */
  element?: HTMLElement;
  state?: FormState;
  errors?: FieldErrors;
  /** The group that this field is an option of. */
  group?: Field;
  /** On a group: whether it has an answer, so that none of its options is required any more. */
  answered?: () => boolean;
  /** In page order. */
  parts: readonly Part[] = NONE;
  listeners: readonly FieldListener[] = NONE;
  /** The English texts that only this control needs. */
  messages?: NtMessages;
  /** Adds what only the control knows to an error, before it is put into words. */
  explain?: (error: NtValidationError) => NtValidationError;
  /** How many inputs hold something that was entered before hydration, and must not be drawn over. */
  earlyEntries = 0;

  /** Counts the times that the browser may have changed a native input behind the model's back. */
  redraws = 0;
  /** What was last written to a native checkbox or radio. */
  drawn = '';
  /** False until the first check, before which inputs and bindings are not set. */
  wired = false;

  private lastLabel?: string;
  private readonly revision = signal(0);

  constructor() {
    this.page.add(this);
    inject(DestroyRef).onDestroy(() => this.page.remove(this));
  }

  track(): void {
    this.revision();
    this.group?.track();
  }

  revise(): void {
    untracked(() => this.revision.update((n) => n + 1));
  }

  /** Has the native inputs put back to what the model says, even if that has not changed. */
  redraw(): void {
    this.redraws++;
    this.revise();
  }

  /** Adds a part until the directive that is being created is destroyed. */
  add(part: Part): void {
    this.parts = [...this.parts.filter((other) => other.element !== part.element), part];
    this.revise();
    inject(DestroyRef).onDestroy(() => {
      this.parts = this.parts.filter((other) => other !== part);
      this.revise();
    });
  }

  /** Adds a listener, and returns the function that removes it. */
  listen(listener: FieldListener): () => void {
    this.listeners = [...this.listeners, listener];
    return () => (this.listeners = this.listeners.filter((other) => other !== listener));
  }

  emit(event: keyof FieldListener): void {
    for (const listener of this.listeners) listener[event]?.();
  }

  /** The hints and errors now shown. */
  descriptions(): Part[] {
    this.track();
    return this.parts.filter((part) => part.role !== 'label' && !part.away && (part.shown?.() ?? true));
  }

  invalid(): boolean {
    return !!(
      this.errors?.shown().length ||
      this.parts.some((part) => !part.away && part.shown?.()) ||
      this.group?.invalid()
    );
  }

  required(): boolean {
    return !!(this.state?.status()?.required || (this.group?.required() && !this.group.answered?.()));
  }

  disabled(): boolean {
    return !!(this.control?.disabled() || this.state?.status()?.disabled || this.group?.disabled());
  }

  readonly(): boolean {
    return !!(this.control?.readonly?.() || this.group?.readonly());
  }

  /** The label as plain text, for messages. */
  label(): string {
    this.track();
    return (this.lastLabel = this.readLabel());
  }

  /** One of the library's texts, in the language that reaches this field. */
  text(kind: string, details?: object): string {
    return translate(this.injector, { ...details, kind }, () => this.label(), this.messages);
  }

  /**
   * Finds where the parts now are, and says whether that changed. No signal tells when `@for`
   * moves a part or a wrapper stops projecting it, so this also runs after every render.
   */
  locateParts(): boolean {
    let changed = false;
    let previous: Element | undefined;
    let ordered = true;
    for (const part of this.parts) {
      const { element } = part;
      const away = !inOneTree(this.element ?? this.host, element) || (!part.shown && !!element.hidden);
      changed ||= away !== !!part.away || (!!part.id && part.id !== element.id);
      part.away = away;
      part.id &&= element.id;
      if (away || part.role === 'label') continue;
      ordered &&= !previous || pageOrder(previous, element) < 0;
      previous = element;
    }
    if (!ordered) {
      this.parts = [...this.parts].sort((a, b) => +!!a.away - +!!b.away || pageOrder(a.element, b.element));
    }
    return changed || !ordered;
  }

  afterRender(): void {
    if (!this.wired) return;
    this.emit('onRender');
    const { lastLabel } = this;
    if (this.locateParts() || (lastLabel !== undefined && lastLabel !== this.label())) this.revise();
  }

  readLabel(): string {
    const { element } = this;
    const labels = this.parts.filter((part) => part.role === 'label' && !part.away).map((part) => part.element);
    const named = splitIds(element?.getAttribute('aria-labelledby')).map((id) => this.page.find(id, element));
    return (
      this.control?.label?.() ||
      (labels.length ? labels : named).map(textOf).join(' ') ||
      element?.getAttribute('aria-label') ||
      textOf((element as HTMLInputElement | undefined)?.labels?.[0])
    );
  }
}
