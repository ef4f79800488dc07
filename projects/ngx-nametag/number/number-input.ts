import {
  ChangeDetectionStrategy,
  Component,
  WritableSignal,
  booleanAttribute,
  computed,
  input,
  model,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { isReplayed, leavesGroup, report } from 'ngx-nametag/helpers';
import {
  BoundControl,
  ClearButton,
  Field,
  MAX_TYPED_LENGTH,
  ParsedText,
  Posted,
  TextEntry,
  injectAnnouncer,
  injectLocale,
  optionalNumber,
  reportToSignalForms,
  usable,
} from 'ngx-nametag/internal';
import { stepFrom } from './decimal';
import { NUMBER_ENGLISH } from './messages';
import { notationFor } from './settings';
import { StepButton } from './step-button';

const STEPS_BY_KEY: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

const isNumber = (value: unknown): value is number => Number.isFinite(value);

/**
 * A text input that reads and writes a number as its locale does. It never guesses between two
 * readings, and never rounds. Content marked `ntPrefix` or `ntSuffix` goes inside its box.
 */
@Component({
  selector: 'nt-number-input',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ClearButton, NtErrors, NtHint, Posted, StepButton, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  templateUrl: './number-input.html',
})
export class NtNumberInput extends BoundControl<number | null> implements FormValueControl<number | null> {
  /** Null while the box is empty or its text cannot be read. */
  readonly value = model<number | null>(null);
  /** How the number is written: as a decimal, a currency, a percentage or with a unit. */
  readonly format = input<Intl.NumberFormatOptions | null>();
  /** The least valid value. With 0 or more, a phone shows its number pad. */
  readonly min = input<number | undefined, unknown>(undefined, { transform: optionalNumber });
  /** The greatest valid value. */
  readonly max = input<number | undefined, unknown>(undefined, { transform: optionalNumber });
  /** How far an arrow key or a button moves the value. It defaults to 1, or to 0.01 for a percentage. */
  readonly step = input<number | undefined, unknown>(undefined, { transform: optionalNumber });
  readonly autocomplete = input<string | null>('off');
  readonly placeholder = input<string | null>();
  /** A language tag, such as `de-CH`. It defaults to `LOCALE_ID`. */
  readonly locale = input<string | null>();
  /** Shows a button that empties the box. */
  readonly clearable = input(false, { transform: booleanAttribute });
  /** Whether the − and + buttons show. The arrow keys step either way. */
  readonly steppers = input(true, { transform: booleanAttribute });

  private readonly usedLocale = injectLocale(this.locale);
  // Compared by content, so that a new but equal format does not rewrite what is being typed.
  private readonly formatJson = computed(() => JSON.stringify(this.format() ?? {}));
  protected readonly notation = computed(() =>
    notationFor(this.usedLocale(), JSON.parse(this.formatJson()), this.field.host),
  );
  private readonly steps = computed(() => ({
    min: usable('min', this.min(), this.field.host),
    max: usable('max', this.max(), this.field.host),
    step: usable('step', this.step(), this.field.host) ?? (this.notation().shift ? 0.01 : 1),
  }));

  protected readonly text = computed(() => {
    const value = this.value();
    return this.parsed.typed() ?? (isNumber(value) ? this.notation().write(value) : `${value ?? ''}`);
  });
  protected readonly posted = computed(() => (isNumber(this.value()) ? this.value() : ''));
  /** The number pads of phones cannot be relied on for a minus. */
  protected readonly inputmode = computed(() =>
    (this.steps().min ?? -1) < 0 ? 'text' : this.notation().decimals === 0 ? 'numeric' : 'decimal',
  );
  protected readonly buttons = computed(() => [
    { count: -1, name: this.field.text('numberDecrease') },
    { count: 1, name: this.field.text('numberIncrease') },
  ]);

  private readonly parsed = new ParsedText<number, string>({
    value: this.value,
    notation: this.notation,
    edit: (value) => this.edit(value),
  });
  private readonly announce = injectAnnouncer();

  constructor() {
    super();
    this.field.messages = NUMBER_ENGLISH;
    reportToSignalForms();
  }

  protected get model(): WritableSignal<number | null> {
    return this.value;
  }

  /** Drops any text that could not be read. Every kind of form reset calls it. */
  override reset(): void {
    this.parsed.clear();
    super.reset();
  }

  protected override ownLimits(): unknown {
    return [this.min(), this.max()];
  }

  protected override validate(value: unknown, required: boolean): readonly NtValidationError[] {
    const notation = this.notation();
    if (value == null || value === '') {
      const unreadable = this.parsed.unreadable()?.map((error) => ({ ...error, example: notation.example() }));
      return unreadable ?? super.validate(null, required);
    }
    if (!isNumber(value)) {
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        report(
          402,
          this.field.host,
          `The value must be a finite number or null, and is the ${typeof value} "${value}".`,
        );
      }
      return [{ kind: 'numberStored', unreadable: true }];
    }
    const { min, max } = this.steps();
    if (min !== undefined && value < min) return [{ kind: 'min', min, actual: value }];
    if (max !== undefined && value > max) return [{ kind: 'max', max, actual: value }];
    if (!notation.hasTooManyDecimals(value)) return super.validate(value, required);
    return [notation.decimals ? { kind: 'numberDecimals', count: notation.decimals } : { kind: 'numberWhole' }];
  }

  protected override explain(error: NtValidationError): NtValidationError {
    const limit = error.kind === 'min' || error.kind === 'max' ? error[error.kind] : undefined;
    return isNumber(limit) ? { ...error, limitText: this.notation().write(limit) } : error;
  }

  protected onText(text: string): void {
    this.parsed.enter(text, this.notation().read(text));
    if (text.length > MAX_TYPED_LENGTH) this.announce(this.field.text('numberTooLong', { count: MAX_TYPED_LENGTH }));
  }

  protected onBlur(event: FocusEvent): void {
    // Someone who looks at another window after typing "12." must still find the point there.
    if (!leavesGroup(event)) return;
    this.leave();
    this.parsed.tidy();
  }

  protected onKeydown(event: KeyboardEvent): void {
    const count = STEPS_BY_KEY[event.key];
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!count || modified || event.isComposing || isReplayed(event) || this.field.readonly()) return;
    event.preventDefault();
    this.stepBy(count);
  }

  protected onPress(count: number, input: HTMLElement): void {
    this.stepBy(count);
    // A touch leaves focus where it was, so no blur will follow.
    if (!input.matches(':focus')) this.leave();
  }

  /** Where some steps lead, or undefined if nowhere. Text that has no value is never stepped over. */
  protected stepped(count: number): number | undefined {
    const value: unknown = this.value();
    if (!isNumber(value) && (this.parsed.unreadable() || (value ?? '') !== '')) return undefined;
    const next = stepFrom(isNumber(value) ? value : null, count, this.steps());
    return next === value ? undefined : next;
  }

  private stepBy(count: number): void {
    this.field.emit('flush');
    const next = this.stepped(count);
    if (next === undefined) return;
    const text = this.notation().write(next);
    this.parsed.enter(text, { value: next });
    // A text box is silent when a script changes it. Some voices skip a hyphen, but not a minus sign.
    this.announce(text.replace(/(?<!\p{L})-|-(?!\p{L})/u, '−'));
  }
}
