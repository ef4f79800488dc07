import {
  Directive,
  ElementRef,
  LOCALE_ID,
  Signal,
  computed,
  effect,
  inject,
  input,
  linkedSignal,
  viewChild,
} from '@angular/core';
import { report } from '../field/diagnostics';
import { setAttribute } from '../field/dom';
import { Errors } from '../form-state/validation-error';
import { ValidatingControl } from './validating-control';

/** What typed text comes to. Empty text has neither a value nor errors. */
export interface Reading<T> {
  readonly value: T | null;
  readonly errors?: Errors;
}

interface Entry<T, Text> extends Reading<T> {
  readonly text: Text;
  readonly notation: unknown;
}

function isSupported(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

/**
 * A control whose value is read from text, and written as text, by the rules of a locale. Its
 * template has `<input #postedInput type="hidden" />`, through which a native form posts the value.
 */
@Directive()
export abstract class ParsingControl<T, Text> extends ValidatingControl<T | null> {
  /** A language tag, such as `de-CH`. It defaults to `LOCALE_ID`. */
  readonly locale = input<string | null>();

  /** Never the machine's own locale, which differs between a server and a browser. */
  protected readonly usedLocale = computed(() => {
    const wanted = this.locale() || this.appLocale;
    const used = [wanted, this.appLocale].find(isSupported) ?? 'en-US';
    if (used !== wanted && (typeof ngDevMode === 'undefined' || ngDevMode)) {
      report(401, this.field.host, `Intl knows no locale "${wanted}", so ${used} is used. Give a tag such as "en-GB".`);
    }
    return used;
  });

  /** The rules by which text is now read and written. */
  protected abstract readonly notation: Signal<unknown>;
  /** What a native form posts. */
  protected abstract readonly posted: Signal<unknown>;

  private readonly postedInput = viewChild<ElementRef<HTMLInputElement>>('postedInput');
  private readonly appLocale = inject(LOCALE_ID);
  /** What was last typed, until the app changes the model. */
  private readonly entry = linkedSignal<T | null, Entry<T, Text> | undefined>({
    source: () => this.model() ?? null,
    computation: (value, previous) => (previous?.value?.value === value ? previous.value : undefined),
  });

  constructor() {
    super();
    effect(() => this.post());
  }

  /** Drops any text that could not be read. Every kind of form reset calls it. */
  override reset(): void {
    this.entry.set(undefined);
    super.reset();
  }

  /** The text to show in place of the written value. Under new rules it would say something else, so it goes. */
  protected typed(): Text | undefined {
    const entry = this.entry();
    return entry && (entry.errors || entry.notation === this.notation()) ? entry.text : undefined;
  }

  /** Why the typed text has no value. */
  protected unreadable(): Errors | undefined {
    return this.entry()?.errors?.map((error) => ({ ...error, unreadable: true }));
  }

  /** Takes text that a person entered, with what it comes to. */
  protected enter(text: Text, reading: Reading<T>): void {
    this.entry.set({ ...reading, text, notation: this.notation() });
    this.edit(reading.value);
    // The form may be submitted before the next render.
    this.post();
  }

  /** Has readable text written afresh from its value. */
  protected tidy(): void {
    if (!this.entry()?.errors) this.entry.set(undefined);
  }

  /** Until scripts run this input has no name, and the text boxes post their own text. */
  private post(): void {
    const { field } = this;
    const input = this.postedInput()?.nativeElement;
    field.track();
    if (!input || field.page.isServer) return;
    setAttribute(input, 'name', this.name());
    input.value = `${this.posted()}`;
    input.disabled = field.disabled();
  }
}
