import {
  ChangeDetectionStrategy,
  Component,
  Input,
  WritableSignal,
  booleanAttribute,
  computed,
  input,
  linkedSignal,
  model,
  numberAttribute,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { report } from 'ngx-nametag/helpers';
import {
  BoundControl,
  ClearButton,
  Field,
  TextEntry,
  backWithSignal,
  drawTextAttributes,
  reportToSignalForms,
} from 'ngx-nametag/internal';
import { NtTextUnit, countText } from './count-text';
import { TEXTAREA_ENGLISH } from './messages';
import { PauseSpeech } from './pause-speech';

/** More than fills the tallest box. The copy that sizes the box leaves out the rest, so as not to lay it out twice. */
const SIZING_LENGTH = 20_000;

/** A native textarea that grows with its text. With a `limit`, it counts and validates, and never cuts. */
@Component({
  selector: 'nt-textarea',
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
    @if (fieldErrors.messages().length) {
      <nt-errors />
    }
    <div class="nt-box nt-textarea-box" [attr.data-text]="sizingText()">
      <ng-content select="[ntPrefix]" />
      <textarea
        #box
        class="nt-input"
        [attr.rows]="rows()"
        [attr.spellcheck]="spellcheck()"
        [ntText]="field.isServer ? asMarkup(value()) : value()"
        (ntTextChange)="edit($event)"
        (input)="onScreen.set(box.value)"
        (compositionstart)="speech.cancel()"
        (blur)="leave()"
      ></textarea>
      @if (clearable() && value()) {
        <button ntClear [attr.aria-label]="field.text('clear')"></button>
      }
      <ng-content select="[ntSuffix]" />
    </div>
    @if (hasLimit()) {
      <nt-hint class="nt-visually-hidden">{{ allowance() }}</nt-hint>
      <!-- Without scripts a count would go stale, so the server states the limit instead. -->
      <div class="nt-textarea-count" [attr.data-over]="left() < 0 ? '' : null">
        {{ field.isServer ? allowance() : countMessage() }}
      </div>
    }
  `,
})
export class NtTextarea extends BoundControl<string> implements FormValueControl<string> {
  readonly value = model('');
  /** The most that may be entered, in `limitUnit`. Longer text is kept, and is an error. */
  readonly limit = input<number | undefined, unknown>(undefined, {
    transform: (limit) => (limit == null ? undefined : numberAttribute(limit)),
  });
  /** What `limit` counts. */
  readonly limitUnit = input<NtTextUnit>('characters');
  /** The height of the empty box, in lines. */
  readonly rows = input(3, { transform: numberAttribute });
  @Input() autocomplete?: string | null;
  @Input() placeholder?: string | null;
  @Input() autocapitalize?: string | null;
  readonly spellcheck = input<boolean | 'true' | 'false' | null>();
  /** Shows a button that empties the box. */
  readonly clearable = input(false, { transform: booleanAttribute });

  static {
    backWithSignal(this.prototype, ['autocomplete', 'placeholder', 'autocapitalize']);
  }

  /** The value, with any text that is still being composed. */
  protected readonly onScreen = linkedSignal(() => this.value());
  protected readonly sizingText = computed(() => `${this.onScreen() ?? ''}`.slice(0, SIZING_LENGTH));
  protected readonly hasLimit = computed(() => Number.isInteger(this.limit()) && this.limit()! >= 0);
  protected readonly left = computed(() => this.limit()! - countText(this.value(), this.limitUnit()));
  protected readonly speech = new PauseSpeech(() =>
    this.hasLimit() && this.field.element?.matches(':focus') ? this.countMessage() : '',
  );

  private readonly noun = computed(() => (this.limitUnit() === 'words' ? 'Words' : 'Characters'));
  /** Under `updateOn` the model lags behind the screen, and is validated on every check. */
  private lagging?: { text: string | null; unit: NtTextUnit; count: number };

  constructor() {
    super();
    this.field.messages = TEXTAREA_ENGLISH;
    reportToSignalForms();
  }

  protected get model(): WritableSignal<string> {
    return this.value;
  }

  /** An HTML parser drops a line break that comes first in a textarea, so the server writes it twice. */
  protected asMarkup(text: string | null): string {
    return `${text ?? ''}`.replace(/^\r?\n/, '\n$&');
  }

  protected allowance(): string {
    return this.field.text(`textarea${this.noun()}Allowed`, { limit: this.limit() });
  }

  protected countMessage(): string {
    const left = this.left();
    return this.field.text(`textarea${this.noun()}${left < 0 ? 'Over' : 'Left'}`, { count: Math.abs(left) });
  }

  protected override ownLimits(): unknown {
    return [this.limit(), this.limitUnit()];
  }

  protected override validate(value: string | null, required: boolean): readonly NtValidationError[] {
    const tooLong = this.hasLimit() && this.exceedsLimit(value);
    return tooLong ? [{ kind: `textareaMax${this.noun()}`, limit: this.limit() }] : super.validate(value, required);
  }

  protected override edit(value: string): void {
    super.edit(value);
    if (this.hasLimit()) this.speech.restart();
  }

  protected override leave(): void {
    super.leave();
    this.speech.cancel();
    // The app may have refused an edit, and left the value as it was.
    this.onScreen.set(this.value());
  }

  protected override draw(element: HTMLElement): void {
    drawTextAttributes(this.field, this);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && this.limit() !== undefined && !this.hasLimit()) {
      report(301, element, `The limit of nt-textarea must be a whole number, 0 or more, but is ${this.limit()}.`);
    }
  }

  private exceedsLimit(text: string | null): boolean {
    if (text === this.value()) return this.left() < 0;
    const unit = this.limitUnit();
    if (this.lagging?.text !== text || this.lagging.unit !== unit) {
      this.lagging = { text, unit, count: countText(text, unit) };
    }
    return this.lagging.count > this.limit()!;
  }
}
