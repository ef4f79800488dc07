import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  DestroyRef,
  ElementRef,
  Injector,
  NgZone,
  afterNextRender,
  computed,
  effect,
  inject,
  input,
  output,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { keepFocus } from 'ngx-nametag/helpers';
import { Field } from 'ngx-nametag/internal';
import { CalendarSettings, Selection } from './calendar-settings';
import { CalendarView } from './calendar-view';
import { place } from './place';

/** The first and last day that were picked, as YYYY-MM-DD. For a single day they are the same. */
export interface Choice {
  readonly start: string;
  readonly end: string;
}

/** Whether a `focusout` goes from a text box to a button beside it, which clears it or opens the calendar. */
export function tabsToButton({ target, relatedTarget }: FocusEvent): boolean {
  const isButton = !!(relatedTarget as Element | null)?.matches('.nt-clear, .nt-calendar-button');
  return (target as Element).tagName === 'INPUT' && isButton;
}

/**
 * A button, and the calendar that it opens. A popover is above any dialog or scrolling panel that
 * the field is in, and inherits the field's theme and direction. It is no native modal dialog: when
 * one of those closes, Orca says nothing of where focus went, and reads the page's live regions again.
 */
@Component({
  selector: 'nt-calendar-popup',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CalendarView],
  templateUrl: './calendar-popup.html',
})
export class CalendarPopup {
  readonly settings = input.required<CalendarSettings>();
  readonly selection = input.required<Selection>();
  /** The element that the dialog opens beside. */
  readonly anchor = input.required<Element>();
  readonly chosen = output<Choice>();

  protected readonly field = inject(Field);
  protected readonly disabled = computed(() => this.field.disabled() || this.field.readonly());
  protected readonly keepFocus = keepFocus;
  /** jsdom, in which apps run their unit tests, would hide a popover for good. */
  protected readonly hasPopovers = 'showPopover' in inject(ElementRef).nativeElement;
  protected readonly isOpen = signal(false);
  /** The first day of a range that is being picked. The model keeps its own until there is a last day too. */
  private readonly pendingStart = signal<string | undefined>(undefined);
  protected readonly shown = computed((): Selection => {
    const start = this.pendingStart();
    return start ? { start, end: null } : this.selection();
  });
  protected readonly prompt = computed(() => {
    if (this.selection().end === undefined) return '';
    return this.settings().say(this.pendingStart() ? 'dateRangeChooseEnd' : 'dateRangeChooseStart');
  });
  /** It describes the button, so that the choice is heard when focus comes back there. */
  protected readonly chosenText = computed(() => {
    const { start, end } = this.selection();
    return [start, end].flatMap((day) => (day ? this.settings().text.name(day) : [])).join(' – ');
  });

  private readonly dialog = viewChild.required<ElementRef<HTMLElement>>('dialog');
  private readonly layer = viewChild.required<ElementRef<HTMLElement>>('layer');
  private readonly view = viewChild.required(CalendarView);
  private readonly changes = inject(ChangeDetectorRef);
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private opener?: HTMLElement;
  private following?: AbortController;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.following?.abort());
    effect(() => {
      if (this.disabled()) untracked(() => this.giveFocusBack());
    });
  }

  /** Alt+Down in a text box opens the calendar, as it opens a select's list. */
  onBoxKeydown(event: KeyboardEvent): void {
    if (event.altKey && event.key === 'ArrowDown') this.open(event.target as HTMLElement);
  }

  /** Focus goes back to `opener` when the calendar closes. */
  protected open(opener: HTMLElement): void {
    if (this.isOpen() || this.disabled()) return;
    this.opener = opener;
    this.isOpen.set(true);
    this.changes.detectChanges();
    if (this.hasPopovers) this.layer().nativeElement.showPopover();
    this.follow(this.dialog().nativeElement);
    this.view().focus({ preventScroll: true });
  }

  /** The dialog goes at once, or a quick Tab would lead back into it. */
  protected close(): void {
    this.giveFocusBack();
    this.changes.detectChanges();
  }

  protected onLayerPress(event: MouseEvent): void {
    if (event.target === event.currentTarget) event.preventDefault();
  }

  protected onLayerClick(event: MouseEvent): void {
    if (event.target === event.currentTarget) this.close();
  }

  /** Only a script or a screen reader can take focus out of the field from here. The dialog does not stay behind. */
  protected onFocusOut(event: FocusEvent): void {
    const next = event.relatedTarget as Node | null;
    if (next && !this.layer().nativeElement.contains(next)) this.remove();
    else event.stopPropagation();
  }

  protected onPicked(day: string): void {
    const start = this.pendingStart();
    if (this.selection().end === undefined) this.choose({ start: day, end: day });
    else if (start && day >= start) this.choose({ start, end: day });
    else this.startAt(day);
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (event.key === 'Tab') this.keepFocusInside(event);
    if (event.key !== 'Escape') return;
    // A dialog around the field would close too.
    event.preventDefault();
    event.stopPropagation();
    this.close();
  }

  private startAt(day: string): void {
    const { say, text } = this.settings();
    this.pendingStart.set(day);
    this.view().say(`${say('dateRangeStart')}: ${text.name(day)}. ${this.prompt()}`);
  }

  private giveFocusBack(): void {
    if (!this.isOpen()) return;
    this.opener?.focus();
    this.remove();
  }

  private remove(): void {
    this.following?.abort();
    this.isOpen.set(false);
    this.pendingStart.set(undefined);
  }

  private choose(choice: Choice): void {
    this.chosen.emit(choice);
    // By then the button's description has the new date.
    afterNextRender(() => this.close(), { injector: this.injector });
  }

  private keepFocusInside(event: KeyboardEvent): void {
    const buttons = Array.from(this.dialog().nativeElement.querySelectorAll('button'));
    if (event.shiftKey) buttons.reverse();
    // The dialog itself has focus after a click between its controls.
    if (event.target !== buttons.at(-1) && event.target !== event.currentTarget) return;
    event.preventDefault();
    buttons[0].focus();
  }

  private follow(dialog: HTMLElement): void {
    const update = (): void => place(dialog, this.anchor());
    const window = dialog.ownerDocument.defaultView;
    this.following = new AbortController();
    const options = { capture: true, passive: true, signal: this.following.signal };
    this.zone.runOutsideAngular(() => {
      for (const type of ['scroll', 'resize']) window?.addEventListener(type, update, options);
    });
    update();
  }
}
