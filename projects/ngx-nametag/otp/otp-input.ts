import {
  ChangeDetectionStrategy,
  Component,
  Input,
  WritableSignal,
  booleanAttribute,
  computed,
  input,
  model,
  numberAttribute,
  output,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { isReplayed, report } from 'ngx-nametag/helpers';
import {
  BoundControl,
  ClearButton,
  Field,
  TextEntry,
  backWithSignal,
  drawTextAttributes,
  reportToSignalForms,
  speakImmediateErrors,
} from 'ngx-nametag/internal';
import { OTP_ENGLISH } from './messages';
import { findCode, isCodeText, readCode } from './read-code';

const DEFAULT_LENGTH = 6;
/** Any more would be too narrow on a phone. */
const MAX_BOXES = 12;

/** A one-time code: one native input, drawn as a box for each character. */
@Component({
  selector: 'nt-otp-input',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ClearButton, NtErrors, NtHint, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  template: `
    @if (label) {
      <label class="nt-label" [attr.data-nt-optional]="field.text('optional')" [for]="controlId()">{{ label }}</label>
    }
    <ng-content select="[ntLabel]" />
    <ng-content select="[ntLabelSuffix]" />
    @if (hint) {
      <nt-hint>{{ hint }}</nt-hint>
    }
    <ng-content />
    @if (fieldErrors.early || fieldErrors.messages().length) {
      <nt-errors />
    }
    <div class="nt-otp" [attr.data-plain]="plain() ? '' : null">
      <div class="nt-otp-boxes" dir="ltr">
        @for (box of boxes(); track $index) {
          <span class="nt-otp-box"></span>
        }
        <!-- No maxlength, which would cut a pasted code silently. -->
        <input
          class="nt-otp-text"
          type="text"
          spellcheck="false"
          autocapitalize="none"
          autocorrect="off"
          [attr.inputmode]="alphanumeric() ? null : 'numeric'"
          [attr.aria-description]="field.text(key('Hint'), { length: size() })"
          [ntText]="value()"
          (ntTextChange)="enter($event)"
          (paste)="replaceWithWholeCode($event)"
          (blur)="leave()"
        />
      </div>
      @if (clearable() && value()) {
        <button ntClear [attr.aria-label]="field.text('clear')"></button>
      }
    </div>
  `,
})
export class NtOtpInput extends BoundControl<string> implements FormValueControl<string> {
  readonly value = model('');
  /** How many characters the code has. */
  readonly length = input(DEFAULT_LENGTH, { transform: numberAttribute });
  /** Allows the letters A to Z, in either case, as well as digits. */
  readonly alphanumeric = input(false, { transform: booleanAttribute });
  @Input() autocomplete?: string | null = 'one-time-code';
  @Input() enterkeyhint?: string | null;
  /** Emits a whole code once, when a person has typed, pasted or autofilled it. */
  readonly completed = output<string>();
  /** Shows a button that empties the box. */
  readonly clearable = input(false, { transform: booleanAttribute });

  static {
    backWithSignal(this.prototype, ['autocomplete', 'enterkeyhint']);
  }

  protected readonly size = computed(() =>
    Number.isInteger(this.length()) && this.length() > 0 ? this.length() : DEFAULT_LENGTH,
  );
  /** Text that would not line up with the boxes is shown in one wide box, so that all of it can be seen. */
  protected readonly plain = computed(
    () => this.size() > MAX_BOXES || this.text().length > this.size() || /[^ -~]/.test(this.text()),
  );
  protected readonly boxes = computed(() => Array.from({ length: this.plain() ? 1 : this.size() }));

  private readonly text = computed(() => `${this.value() ?? ''}`);
  private lastCompleted = '';

  constructor() {
    super();
    this.field.messages = OTP_ENGLISH;
    reportToSignalForms();
    speakImmediateErrors();
  }

  protected get model(): WritableSignal<string> {
    return this.value;
  }

  protected key(suffix: 'Hint' | 'Length' | 'Only'): string {
    return `otp${this.alphanumeric() ? 'Characters' : 'Digits'}${suffix}`;
  }

  protected enter(typed: string): void {
    const before = this.text();
    // A whole message arrives at once, as by a drop. Text that is typed key by key is never cut.
    const found = typed.length > before.length + 1 ? this.codeIn(typed) : undefined;
    const code = found ?? readCode(typed, this.alphanumeric());
    if (code !== typed) this.tidy(typed, code);
    this.edit(code);
    // Deleting a stray extra key is not a new attempt. Entering the code again is.
    if (before.length < this.size()) this.lastCompleted = '';
    if (this.isWhole(code) && code !== before && code !== this.lastCompleted) {
      this.lastCompleted = code;
      this.completed.emit(code);
    }
  }

  /** A whole code is meant to take the place of an earlier attempt, wherever the caret is. */
  protected replaceWithWholeCode(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text') ?? '';
    const found = this.codeIn(pasted);
    if (found && !isReplayed(event) && !this.field.readonly()) {
      // The input would join the message's lines.
      event.preventDefault();
      this.enter(found);
    } else if (this.isWhole(readCode(pasted, this.alphanumeric()))) {
      (event.target as HTMLInputElement).select();
    }
  }

  protected override ownLimits(): unknown {
    return [this.length(), this.alphanumeric()];
  }

  protected override validate(value: string | null, required: boolean): readonly NtValidationError[] {
    const text = `${value ?? ''}`;
    if (!text) return super.validate(value, required);
    // What more typing cannot mend shows at once: someone who is waiting for `completed` may never leave the field.
    if (!isCodeText(text, this.alphanumeric())) return [{ kind: this.key('Only'), immediate: true }];
    const length = this.size();
    return text.length === length ? [] : [{ kind: this.key('Length'), length, immediate: text.length > length }];
  }

  protected override draw(element: HTMLElement): void {
    drawTextAttributes(this.field, this);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && this.length() !== this.size()) {
      report(302, element, `The length of nt-otp-input must be a whole number, 1 or more, but is ${this.length()}.`);
    }
  }

  private codeIn(message: string): string | undefined {
    return findCode(message, this.size(), this.alphanumeric());
  }

  private isWhole(text: string): boolean {
    return text.length === this.size() && isCodeText(text, this.alphanumeric());
  }

  /** Left to the next render, the new text would send the caret to the end. */
  private tidy(typed: string, code: string): void {
    const element = this.field.element as HTMLInputElement;
    const caret = readCode(typed.slice(0, element.selectionStart ?? undefined), this.alphanumeric()).length;
    element.value = code;
    element.setSelectionRange(caret, caret);
  }
}
