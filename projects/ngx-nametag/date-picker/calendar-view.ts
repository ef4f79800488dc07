import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import { CalendarDate, endOfMonth, startOfMonth, startOfWeek } from '@internationalized/date';
import { ɵlocalDay as localDay } from 'ngx-nametag/date';
import { CalendarSettings, Selection } from './calendar-settings';
import { Bounds, calendarNamed, clamp, dateAfterKey, dateOf, weeksOf, yearsAround } from './months';

const RIGHT_TO_LEFT_SCRIPTS = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa'];

/** What a field says of itself, for the one day that takes focus. */
export interface FocusAttributes {
  readonly describedBy?: string;
  readonly required?: boolean;
  readonly invalid?: boolean;
}

interface Cell {
  readonly day: string;
  readonly number: string;
  readonly name: string;
  readonly isToday: boolean;
  readonly isUnavailable: boolean;
  /** Whether it is the chosen day, or an end of the chosen range. */
  readonly isEdge: boolean;
  readonly isSelected: boolean;
}

/** A month's grid with its keys, and the controls that go to another month. It knows nothing of forms. */
@Component({
  selector: 'nt-calendar-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'nt-calendar', '[attr.dir]': 'direction()' },
  templateUrl: './calendar-view.html',
})
export class CalendarView {
  readonly settings = input.required<CalendarSettings>();
  readonly selection = input.required<Selection>();
  readonly disabled = input(false);
  readonly readonly = input(false);
  /** Set when the calendar is itself a field's control. */
  readonly focusAttributes = input<FocusAttributes>();
  /** The `tabindex` of each of its tab stops. */
  readonly tabOrder = input<string | number | null>();
  readonly picked = output<string>();

  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private readonly changes = inject(ChangeDetectorRef);
  private readonly text = computed(() => this.settings().text);
  private readonly calendar = computed(() => calendarNamed(this.text().calendar));
  private readonly bounds = computed((): Bounds => {
    const { min = '0001-01-01', max = '9999-12-31' } = this.settings().limits;
    return { min, max };
  });
  private readonly chosenDay = computed(() => this.selection().start ?? this.selection().end);
  private readonly wantedDay = linkedSignal(() => this.chosenDay() ?? localDay(new Date()));
  private isMovingFocus = false;

  /** The grid's one tab stop. Its month is the one shown. */
  protected readonly activeDay = computed(() => clamp(this.wantedDay(), this.bounds()));
  private readonly active = computed(() => dateOf(this.activeDay(), this.calendar()));
  protected readonly month = computed(() => startOfMonth(this.active()), {
    equal: (a, b) => a.calendar === b.calendar && a.compare(b) === 0,
  });
  protected readonly hoveredDay = signal<string | undefined>(undefined);
  /** The month that a button went to, or the day that was picked. Orca says nothing when a focused day's name changes. */
  protected readonly speech = signal('');
  private readonly hasMoved = signal(false);
  /** Only the day at which focus comes into the grid has them, or a hint would be repeated at every arrow key. */
  protected readonly entryAttributes = computed(() => (this.hasMoved() ? undefined : this.focusAttributes()));

  /** Any other locale follows the page. */
  protected readonly direction = computed(() => {
    const { script = '' } = new Intl.Locale(this.text().locale).maximize();
    return RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : null;
  });

  private readonly formats = computed(() => {
    const writer = (options: Intl.DateTimeFormatOptions): ((date: CalendarDate) => string) => {
      const format = this.text().format(options);
      return (date) => format.format(new Date(date.toString()));
    };
    return {
      title: writer({ month: 'long', year: 'numeric' }),
      month: writer({ month: 'long' }),
      weekday: writer({ weekday: 'long' }),
      shortWeekday: writer({ weekday: 'short' }),
      narrowWeekday: writer({ weekday: 'narrow' }),
      number: new Intl.NumberFormat(this.text().locale, { useGrouping: false }).format,
    };
  });

  protected readonly title = computed(() => this.formats().title(this.month()));

  protected readonly weekdays = computed(() => {
    const { weekday, shortWeekday, narrowWeekday } = this.formats();
    const first = startOfWeek(dateOf('2024-01-15', this.calendar()), this.text().locale);
    const dates = Array.from({ length: 7 }, (_, days) => first.add({ days }));
    // Arabic has no short names, and its whole ones do not fit a column.
    const shown = dates.every((date) => shortWeekday(date).length <= 4) ? shortWeekday : narrowWeekday;
    return dates.map((date) => ({ name: weekday(date), shown: shown(date) }));
  });

  protected readonly months = computed(() =>
    Array.from({ length: 12 }, (_, i) => {
      const first = this.month().set({ month: i + 1 });
      return { value: i + 1, name: this.formats().month(first), disabled: !this.reaches(first) };
    }),
  );

  protected readonly years = computed(() =>
    yearsAround(this.month(), this.settings().limits).map((value) => ({ value, name: this.formats().number(value) })),
  );

  protected readonly weeks = computed(() => {
    const today = localDay(new Date());
    return weeksOf(this.month(), this.text().locale).map((week) =>
      week.map((date) => date && this.cellOf(date, today)),
    );
  });

  /** Puts focus on the grid's tab stop. */
  focus(options?: FocusOptions): void {
    this.host.querySelector<HTMLElement>('[data-active]')?.focus(options);
  }

  /** Speaks from inside the calendar, since a modal dialog hides the page's live regions. */
  say(text: string): void {
    this.speech.set(text);
  }

  /** Whether a day lies between a range's start and where its end would now be. */
  protected isPreviewed(day: string): boolean {
    const { start, end } = this.selection();
    return !!start && end === null && day > start && day <= (this.hoveredDay() ?? this.activeDay());
  }

  protected canStep(months: number): boolean {
    const next = this.month().add({ months });
    return next.month !== this.month().month && this.reaches(next);
  }

  protected step(months: number): void {
    if (!this.canStep(months)) return;
    this.moveTo(this.active().add({ months }));
    this.speech.set(this.title());
  }

  protected onSelect(part: 'month' | 'year', event: Event): void {
    // A form around the calendar would take it for an edit.
    event.stopPropagation();
    this.moveTo(this.active().set({ [part]: Number((event.target as HTMLSelectElement).value) }));
  }

  protected onClick(cell: Cell): void {
    if (this.disabled()) return;
    this.focusOn(dateOf(cell.day, this.calendar()));
    this.pick(cell.day);
  }

  /** A screen reader that is browsing moves focus by itself, and the keys go on from there. */
  protected onFocus({ day }: Cell): void {
    if (day !== this.activeDay()) this.wantedDay.set(day);
  }

  protected onKeydown(event: KeyboardEvent, { day }: Cell): void {
    if (event.altKey || event.ctrlKey || event.metaKey || this.disabled()) return;
    const rightToLeft =
      (getComputedStyle(this.host).direction || this.host.closest('[dir]')?.getAttribute('dir')) === 'rtl';
    const next = dateAfterKey(this.active(), event, { locale: this.text().locale, rightToLeft });
    if (!next && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (next) {
      this.hasMoved.set(true);
      this.focusOn(next);
    } else if (!event.repeat) {
      // A repeat would be of the Enter that opened a dialog.
      this.pick(day);
    }
  }

  /** A day that leaves the page with its month loses focus to nothing, which a field would take for being left. */
  protected onFocusOut(event: FocusEvent): void {
    if (this.isMovingFocus) event.stopPropagation();
    else this.hasMoved.set(false);
  }

  private pick(day: string): void {
    if (!this.readonly() && !this.isUnavailable(day)) this.picked.emit(day);
  }

  private moveTo(date: CalendarDate): void {
    this.wantedDay.set(clamp(date.toString(), this.bounds()));
    this.hoveredDay.set(undefined);
    this.speech.set('');
  }

  /** The month is drawn at once, or the next key would find focus nowhere. */
  private focusOn(date: CalendarDate): void {
    this.isMovingFocus = true;
    this.moveTo(date);
    this.changes.detectChanges();
    this.focus();
    this.isMovingFocus = false;
  }

  /** Whether any day of a month is within the limits. */
  private reaches(first: CalendarDate): boolean {
    const { min, max } = this.bounds();
    return first.toString() <= max && endOfMonth(first).toString() >= min;
  }

  private isUnavailable(day: string): boolean {
    return clamp(day, this.bounds()) !== day || this.settings().isExcluded(day);
  }

  private cellOf(date: CalendarDate, today: string): Cell {
    const day = date.toString();
    const { start, end } = this.selection();
    const isRange = end !== undefined;
    const isEdge = day === start || day === end;
    const isSelected = isEdge || (!!start && !!end && day > start && day < end);
    const isUnavailable = this.isUnavailable(day);
    // Screen readers differ in which ARIA states of a cell they speak, so the name has them all.
    const states = Object.entries({
      calendarToday: day === today,
      calendarSelected: isSelected,
      dateRangeStart: isRange && day === start,
      dateRangeEnd: day === end,
      calendarUnavailable: isUnavailable,
    }).flatMap(([key, holds]) => (holds ? this.settings().say(key) : []));
    const name = [this.text().name(day), ...states].join(', ');
    return {
      day,
      number: this.formats().number(date.day),
      name,
      isToday: day === today,
      isUnavailable,
      isEdge,
      isSelected,
    };
  }
}
