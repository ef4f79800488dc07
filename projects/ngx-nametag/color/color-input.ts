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
import { leavesGroup } from 'ngx-nametag/helpers';
import {
  BoundControl,
  ClearButton,
  Field,
  ParsedText,
  Posted,
  TextEntry,
  reportToSignalForms,
} from 'ngx-nametag/internal';
import { COLOR_ENGLISH } from './messages';
import { readColor } from './read-color';
import { Swatch } from './swatch';

const EXAMPLE = '#1a73c8';

/** The colour in a model as `#rrggbb`: null if it is empty, and undefined if it holds something else. */
function colorIn(value: unknown): string | null | undefined {
  if (value == null) return null;
  if (typeof value !== 'string') return undefined;
  const reading = readColor(value);
  return 'value' in reading ? reading.value : undefined;
}

/** A text box that reads hex and `rgb()`, with a swatch that opens the browser's colour picker. */
@Component({
  selector: 'nt-color-input',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ClearButton, NtErrors, NtHint, Posted, Swatch, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  templateUrl: './color-input.html',
})
export class NtColorInput extends BoundControl<string | null> implements FormValueControl<string | null> {
  /** `#rrggbb`, or null while the box is empty or its text cannot be read. */
  readonly value = model<string | null>(null);
  readonly placeholder = input<string | null>();
  /** Shows a button that empties the box. */
  readonly clearable = input(false, { transform: booleanAttribute });

  protected readonly color = computed(() => colorIn(this.value()) ?? null);
  protected readonly posted = computed(() => this.color() ?? '');
  protected readonly text = computed(() => this.parsed.typed() ?? this.color() ?? `${this.value() ?? ''}`);

  private readonly parsed = new ParsedText<string, string>({
    value: this.value,
    notation: () => 'hex',
    edit: (value) => this.edit(value),
  });

  constructor() {
    super();
    this.field.messages = COLOR_ENGLISH;
    reportToSignalForms();
  }

  protected get model(): WritableSignal<string | null> {
    return this.value;
  }

  /** Drops any text that could not be read. Every kind of form reset calls it. */
  override reset(): void {
    this.parsed.clear();
    super.reset();
  }

  protected override validate(value: unknown, required: boolean): readonly NtValidationError[] {
    const color = colorIn(value);
    if (color === undefined) return [{ kind: 'colorStored', unreadable: true }];
    return color ? [] : (this.parsed.unreadable() ?? super.validate(null, required));
  }

  protected enter(text: string): void {
    const reading = readColor(text);
    this.parsed.enter(
      text,
      'value' in reading ? reading : { value: null, errors: [{ kind: reading.error, example: EXAMPLE }] },
    );
  }

  /** Moving to the swatch is not leaving the field. */
  protected onFocusOut(event: FocusEvent): void {
    if (!leavesGroup(event)) return;
    this.leave();
    this.parsed.tidy();
  }
}
