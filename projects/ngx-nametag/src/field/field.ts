import { DestroyRef, ElementRef, Injector, Signal, WritableSignal, computed, inject, signal } from '@angular/core';
import { NONE, injectIsServer, nameOf, textOf } from 'ngx-nametag/helpers';
import { Binding, Model } from '../binding/binding';
import { UNIQUE_ID } from '../id/unique-id';
import { NtMessages } from '../messages/messages';
import { translate } from '../messages/translate';
import { FieldControl } from './field-control';
import { FieldErrors } from './field-errors';
import { Part, PlacedPart, inPageOrder, placeParts, samePlaces } from './part';

/** The side of a field that holds a value. See `Connection`. */
export interface FieldValue {
  readonly errors: FieldErrors;
  binding(): Binding;
  required(): boolean;
  /** The parts of the wrappers that the control stands for. */
  lentParts(): readonly PlacedPart[];
  commit(): void;
  submit(): void;
  reset(): void;
}

/** Who is in a field, and where it is. These seldom change, so they share one signal. */
interface Members {
  readonly control?: FieldControl;
  /** The element that takes the id and the ARIA: a native control, or a group's host. */
  readonly element?: HTMLElement;
  readonly value?: FieldValue;
  /** The group that this field is an option of. */
  readonly group?: Field;
  /** For a wrapper's field, that of the ready-made control in its view. */
  readonly standIn?: Field;
  readonly inDisabledFieldset?: boolean;
}

/** What happens to a field, for the behaviours of its control. */
export interface FieldListener {
  /** Pass on any text that has not been read yet. */
  flush?(): void;
  /** A person's entry has reached the control's value. */
  edit?(): void;
  /** The form wants what has been entered, perhaps only for a draft. */
  commit?(): void;
  /** The form is being submitted, and will be validated. */
  submit?(): void;
  /** The form is being reset natively. */
  reset?(): void;
}

const FIELD = Symbol();
type FieldNode = Node & { [FIELD]?: Field };

interface Modes {
  readonly required: boolean;
  readonly disabled: boolean;
  readonly readonly: boolean;
}

const SAME_MODES = {
  equal: (a: Modes, b: Modes): boolean =>
    a.required === b.required && a.disabled === b.disabled && a.readonly === b.readonly,
};

/**
 * What belongs to one field, and the state that is derived from it. The id only flows down, so the
 * control and the parts add themselves here. Every reader is reactive.
 *
 * A class with no constructor parameters can be provided without `@Injectable`.
 */
export class Field {
  readonly id = inject(UNIQUE_ID);
  readonly host: HTMLElement | Comment = inject(ElementRef).nativeElement;
  readonly injector = inject(Injector);
  readonly isServer = injectIsServer();

  readonly members = signal<Members>({});
  /** The parts that have joined, rendered or not. */
  readonly ownParts = signal<readonly Part[]>(NONE);
  /** Counts the times that the browser may have changed a native input behind the model's back. */
  readonly redraws = signal(0);
  /** How many inputs hold something that was entered before hydration, and must not be drawn over. */
  earlyEntries = 0;
  /** The English texts that only this control needs. */
  messages?: NtMessages;

  /** Readers depend on this rather than on the model, which changes with each key. */
  private readonly modes: Signal<Modes> = computed(() => this.findModes(), SAME_MODES);
  // Made on first use, because fields come by the thousand and most never need them.
  private placed?: Signal<readonly PlacedPart[]>;
  private texts?: WritableSignal<object>;
  private listeners: readonly FieldListener[] = NONE;

  constructor() {
    (this.host as FieldNode)[FIELD] = this;
    inject(DestroyRef).onDestroy(() => this.join({ control: undefined, value: undefined }));
  }

  /** The field whose host or control a node is. */
  static at(node: FieldNode | null): Field | undefined {
    return node?.[FIELD];
  }

  get control(): FieldControl | undefined {
    return this.members().control;
  }

  get element(): HTMLElement | undefined {
    return this.members().element;
  }

  /** A radio has none. A control's is there from its first check, when its forms directive has its inputs. */
  get value(): FieldValue | undefined {
    return this.members().value;
  }

  get group(): Field | undefined {
    return this.members().group;
  }

  /** The field whose state this one's parts show: itself, unless it is a wrapper's. */
  get acting(): Field {
    return this.members().standIn ?? this;
  }

  /** Adds or replaces members. One that is given as undefined leaves. With none, it tells that one has changed. */
  join(members: Members): void {
    if (members.element) (members.element as FieldNode)[FIELD] = this;
    this.members.update((before) => Object.assign({}, before, members));
  }

  /** The labels, hints and errors on the page, in its order. */
  parts(): readonly PlacedPart[] {
    const lent = this.value?.lentParts();
    return lent?.length ? inPageOrder([...this.placedParts(), ...lent]) : this.placedParts();
  }

  /** Those of `ownParts` that are on the page, in its order. */
  placedParts(): readonly PlacedPart[] {
    if (!this.placed && !this.ownParts().length) return NONE;
    this.placed ??= computed(() => placeParts(this.ownParts(), this.host), { equal: samePlaces });
    return this.placed();
  }

  /** Says whether any part has come, gone, moved or changed its id. No signal tells when `@for` or a wrapper does that. */
  findParts(): boolean {
    const hasMoved = !samePlaces(this.placedParts(), placeParts(this.ownParts(), this.host));
    if (hasMoved) this.ownParts.update((parts) => [...parts]);
    return hasMoved;
  }

  /** Has a reactive caller run again whenever the text of a part may have changed. */
  partTexts(): void {
    this.texts ??= signal({});
    this.texts();
  }

  notePartTexts(): void {
    this.texts?.set({});
  }

  inDisabledFieldset(): boolean {
    return !!this.members().inDisabledFieldset;
  }

  /** What holds its value. See `Binding.models`. */
  models(): readonly Model[] {
    return this.value?.binding().models() ?? NONE;
  }

  /** Whether a forms API holds the value. */
  isBound(): boolean {
    return this.models().length > 0;
  }

  invalid(): boolean {
    return !!(
      this.value?.errors.shown().length ||
      this.parts().some((part) => part.shown?.()) ||
      this.group?.invalid()
    );
  }

  required(): boolean {
    return this.modes().required;
  }

  disabled(): boolean {
    return this.modes().disabled;
  }

  readonly(): boolean {
    return this.modes().readonly;
  }

  /** The label as plain text, however the author gave it. */
  label(): string {
    const { control, element } = this;
    if (control?.label) return control.label;
    this.partTexts();
    const labels = this.parts().filter((part) => part.role === 'label');
    const text = labels.map((part) => textOf(part.element)).join(' ');
    return text.trim() || control?.ariaLabel || (element ? nameOf(element) : '');
  }

  /** One of the library's texts, in the language that reaches this field. */
  text(kind: string, details?: object): string {
    return translate(Object.assign({ kind }, details), {
      injector: this.injector,
      label: () => this.label(),
      defaults: this.messages,
    });
  }

  /** Has the native inputs put back to what the model says, even if that has not changed. */
  redraw(): void {
    this.redraws.update((count) => count + 1);
  }

  /** Adds a listener, and returns the function that removes it. */
  listen(listener: FieldListener): () => void {
    this.listeners = this.listeners.concat(listener);
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  }

  emit(event: keyof FieldListener): void {
    for (const listener of this.listeners) listener[event]?.();
  }

  private findModes(): Modes {
    const { control, value, group, inDisabledFieldset } = this.members();
    const ofGroup = group?.modes();
    const binding = value?.binding();
    return {
      required: !!(ofGroup?.required || value?.required()),
      disabled: !!(ofGroup?.disabled || inDisabledFieldset || binding?.disabled() || control?.disabled?.()),
      readonly: !!(ofGroup?.readonly || binding?.readonly() || control?.readonly?.()),
    };
  }
}
