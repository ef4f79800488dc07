import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  OnChanges,
  WritableSignal,
  booleanAttribute,
  computed,
  input,
  model,
  viewChild,
} from '@angular/core';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { leavesGroup, report, setAttribute } from 'ngx-nametag/helpers';
import { BoundControl, Field, Posted, injectLocale, optionalNumber, reportToSignalForms } from 'ngx-nametag/internal';
import { SLIDER_ENGLISH } from './messages';
import { moveThumb, nearestStop, numbersIn, scaleError, shareOf } from './scale';
import { formatterFor, scaleFor } from './settings';
import { Thumb } from './thumb';

const NAMING_ATTRIBUTES = ['id', 'aria-label', 'aria-labelledby'];

/** A native range input with its value shown, or with `range` two on one track. */
@Component({
  selector: 'nt-slider',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtErrors, NtHint, Posted, Thumb],
  providers: [UNIQUE_ID_PROVIDER, Field],
  templateUrl: './slider.html',
})
export class NtSlider<T extends number | readonly number[] | null = number | null>
  extends BoundControl<T>
  implements OnChanges
{
  /** A number, or with `range` a pair. Null until someone moves or clicks the slider. */
  readonly value = model<T>(null as T);
  /** The start of the track. It defaults to 0. */
  readonly min = input<number | undefined, unknown>(undefined, { transform: optionalNumber });
  /** The end of the track. It defaults to 100. */
  readonly max = input<number | undefined, unknown>(undefined, { transform: optionalNumber });
  /** `min` and `max` in one, for Signal Forms, which refuses those on a control and has no such rules for a pair. */
  readonly ends = input<readonly [min: number, max: number] | null>();
  /** The slider stops at multiples of this, counted from `min`. It defaults to 1. */
  readonly step = input<number | undefined, unknown>(undefined, { transform: optionalNumber });
  /** Whether there are two thumbs, for a start and an end. */
  readonly range = input(false, { transform: booleanAttribute });
  /** How the value is shown and spoken. */
  readonly format = input<Intl.NumberFormatOptions | null>();
  /** A language tag, such as `de-CH`. It defaults to `LOCALE_ID`. */
  readonly locale = input<string | null>();
  /** Shows a button that goes back to no value. Delete and Backspace then do so too. */
  readonly clearable = input(false, { transform: booleanAttribute });

  private readonly firstThumb = viewChild.required<ElementRef<HTMLElement>>('firstThumb');
  private readonly usedLocale = injectLocale(this.locale);
  protected readonly scale = computed(() => {
    const [min, max] = this.ends() ?? [this.min(), this.max()];
    return scaleFor({ min, max, step: this.step() }, this.field.host);
  });
  private readonly formatter = computed(() =>
    formatterFor(this.usedLocale(), this.format() ?? {}, this.scale(), this.field.host),
  );

  private readonly numbers = computed(() => numbersIn(this.value(), this.range()));
  protected readonly hasValue = computed(() => !!this.numbers()?.length);
  protected readonly isEmpty = computed(() => this.numbers()?.length === 0);
  /** What each thumb stands for. With no value, they wait at the ends. */
  private readonly places = computed(() => {
    const numbers = this.numbers();
    if (numbers?.length) return numbers;
    const { min, max } = this.scale();
    return this.range() ? [min, nearestStop(max, this.scale())] : [min];
  });
  protected readonly stops = computed(() => this.places().map((place) => nearestStop(place, this.scale())));

  /** The filled part of the track. A content security policy could refuse it in the server's HTML. */
  protected readonly fill = computed(() => {
    if (this.field.isServer) return null;
    const shares = this.stops().map((stop) => shareOf(stop, this.scale()));
    return { '--_nt-start': this.range() ? shares[0] : 0, '--_nt-end': shares.at(-1) };
  });
  protected readonly valueText = computed(() =>
    this.hasValue() ? this.write(this.places()) : this.field.text('sliderEmpty'),
  );
  /** The texts that the value needs room for. */
  protected readonly widestTexts = computed(() => {
    const { min, max, step } = this.scale();
    const texts = [min, min + step, max - step, max].map((number) =>
      this.write(this.range() ? [number, number] : [number]),
    );
    if (this.clearable()) texts.push(this.field.text('sliderEmpty'));
    return texts.join('\n');
  });
  protected readonly postedStart = computed(() => this.numbers()?.[0] ?? '');
  protected readonly postedEnd = computed(() => this.numbers()?.[1] ?? '');

  constructor() {
    super();
    this.field.messages = SLIDER_ENGLISH;
    reportToSignalForms();
  }

  protected get model(): WritableSignal<T> {
    return this.value;
  }

  /** A single thumb takes the label. Two are a group, which takes it for them. */
  ngOnChanges(): void {
    const { field } = this;
    const host = field.host as HTMLElement;
    const element = this.range() ? host : this.firstThumb().nativeElement;
    const former = field.element;
    if (element === former) return;
    if (former?.id === this.controlId()) for (const name of NAMING_ATTRIBUTES) former.removeAttribute(name);
    setAttribute(host, 'role', this.range() && 'group');
    field.join({ element });
  }

  /** Focuses the first thumb. */
  override focus(options?: FocusOptions): void {
    this.firstThumb().nativeElement.focus(options);
  }

  protected override ownLimits(): unknown {
    return this.scale();
  }

  protected override validate(value: unknown, required: boolean): readonly NtValidationError[] {
    const numbers = numbersIn(value, this.range());
    if (numbers?.length) return numbers.flatMap((number) => scaleError(number, this.scale()) ?? []).slice(0, 1);
    if (numbers) return super.validate(null, required);
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const wanted = this.range() ? 'two finite numbers in order' : 'a finite number';
      report(402, this.field.host, `The value must be ${wanted} or null, and is the ${typeof value} "${value}".`);
    }
    return [{ kind: 'sliderStored', unreadable: true }];
  }

  protected override explain(error: NtValidationError): NtValidationError {
    if (error.kind === 'sliderStep') return { ...error, example: this.write([error['nearest'] as number]) };
    const limit = error.kind === 'min' || error.kind === 'max' ? error[error.kind] : undefined;
    return typeof limit === 'number' ? { ...error, limitText: this.write([limit]) } : error;
  }

  protected thumbText(index: number): string {
    return this.hasValue() ? this.write([this.places()[index]]) : this.field.text('sliderEmpty');
  }

  protected move(index: number, position: number): void {
    const moved = moveThumb(this.places(), index, position, this.scale());
    const isNew = !this.hasValue() || moved[index] !== this.places()[index];
    if (isNew) this.edit((this.range() ? moved : moved[0]) as unknown as T);
    // The thumb may have been pushed against the other.
    else this.field.redraw();
  }

  protected clear(): void {
    this.focus();
    this.edit(null as T);
  }

  protected onKeydown({ key }: KeyboardEvent): void {
    const erases = key === 'Delete' || key === 'Backspace';
    if (erases && this.clearable() && !this.isEmpty()) this.edit(null as T);
  }

  protected onFocusOut(event: FocusEvent): void {
    if (leavesGroup(event)) this.leave();
  }

  private write(numbers: readonly number[]): string {
    return numbers.map((number) => this.formatter().format(number)).join(' – ');
  }
}
