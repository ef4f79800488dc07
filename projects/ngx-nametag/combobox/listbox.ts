import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import { Selection } from 'ngx-nametag/internal';
import { ListState } from './list-state';
import { NtOption } from './option-template';
import { NtTextPart, markMatches } from './search/mark';
import { Query } from './search/query';

/** How near to the last rendered option the view may come before others are rendered. */
const MARGIN = 8;

/**
 * The list of matches. It renders a window of them, and empty space stands in for the rest.
 *
 * The CDK's virtual scrolling needs rows of one height, which would cut off long or enlarged text.
 * Here rows may wrap: the space is an estimate, and the row in view is held still when it changes.
 */
@Component({
  selector: 'nt-combobox-listbox',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Browsers make a scrolling box a tab stop.
  host: { class: 'nt-combobox-list', role: 'listbox', tabindex: '-1', '[id]': 'listId()', '(scroll)': 'onScroll()' },
  imports: [NgTemplateOutlet],
  templateUrl: './listbox.html',
})
export class Listbox<T> {
  readonly listId = input.required<string>();
  readonly list = input.required<ListState<T>>();
  readonly selection = input.required<Selection<T>>();
  readonly query = input.required<Query>();
  readonly content = input<NtOption<T>>();
  readonly loading = input(false);
  /** Describes a disabled option, because Orca does not speak that state in a list. */
  readonly unavailable = input.required<string>();
  readonly picked = output<T>();
  /** Emits when the last option has come into view. */
  readonly endReached = output();

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  /** The height of the lowest row. */
  private rowHeight = 0;
  /** The `start` that the DOM shows. */
  private start = 0;
  /** The row to hold still while the window moves, and how far below the top of the view it is. */
  private anchor?: { index: number; offset: number } | 'end';
  /** The list whose end has been reported, for as long as that end stays in view. */
  private reportedEnd: string | null = null;

  constructor() {
    afterRenderEffect(() => {
      const list = this.list();
      const wanted = list.toReveal();
      this.start = list.start();
      this.fillSpace(list.matches().length - this.start - list.rendered().length);
      if (wanted === null) this.holdAnchor();
      else this.reveal(wanted);
      this.anchor = undefined;
      list.toReveal.set(null);
      if (!this.loading()) untracked(() => this.reportEnd());
    });
  }

  protected parts(option: T): NtTextPart[] {
    return markMatches(this.list().options.text(option), this.query());
  }

  /** The same in one shape wherever a match is, so that the next key changes only text. */
  protected marks(option: T): { marks: { before: string; text: string }[]; rest: string } {
    const parts = this.parts(option);
    const plainAt = (index: number): string => (parts[index]?.matched === false ? parts[index].text : '');
    return {
      marks: parts.flatMap(({ matched, text }, index) => (matched ? { before: plainAt(index - 1), text } : [])),
      rest: plainAt(parts.length - 1),
    };
  }

  protected onScroll(): void {
    this.moveWindow();
    if (!this.loading()) this.reportEnd();
  }

  private moveWindow(): void {
    const { scrollTop, clientHeight, scrollHeight } = this.element;
    const list = this.list();
    const count = list.matches().length;
    if (!this.rowHeight || list.toReveal() !== null) return;
    const [first, last] = [this.indexAt(scrollTop), this.indexAt(scrollTop + clientHeight)];
    if (list.isRendered(Math.max(first - MARGIN, 0)) && list.isRendered(Math.min(last + MARGIN, count - 1))) return;
    const atEnd = scrollTop + clientHeight >= scrollHeight - 1;
    list.centre(Math.round((first + last) / 2));
    const anchor = { index: first, offset: (this.row(first)?.offsetTop ?? scrollTop) - scrollTop };
    this.anchor = list.start() === this.start ? undefined : atEnd ? 'end' : anchor;
  }

  private reportEnd(): void {
    const { scrollTop, clientHeight } = this.element;
    const { matches, options, active } = this.list();
    const last = matches().length - 1;
    const row = this.row(last);
    const isInView = !!row && (active() === last || row.offsetTop < scrollTop + clientHeight);
    // An app that has no more may answer with a copy of the list, and must not be asked again for ever.
    const end = isInView ? `${last} ${options.text(matches()[0])} ${options.text(matches()[last])}` : null;
    const isNew = end !== null && end !== this.reportedEnd;
    this.reportedEnd = end;
    if (isNew) this.endReached.emit();
  }

  private rows(): HTMLElement[] {
    return Array.from(this.element.querySelectorAll('.nt-combobox-option'));
  }

  private row(index: number): HTMLElement | undefined {
    return this.rows()[index - this.start];
  }

  /** The option at a distance from the top of the whole list. */
  private indexAt(top: number): number {
    const rows = this.rows();
    const row = rows.find(({ offsetTop, offsetHeight }) => top < offsetTop + offsetHeight) ?? rows[rows.length - 1];
    const index = this.start + rows.indexOf(row);
    const above = topWithHeading(row) - top;
    const below = top - row.offsetTop - row.offsetHeight;
    if (above > 0) return Math.max(0, index - Math.ceil(above / this.rowHeight));
    return below < 0 ? index : index + 1 + Math.floor(below / this.rowHeight);
  }

  private fillSpace(after: number): void {
    const { style } = this.element;
    if (!this.rowHeight && (this.start || after)) {
      this.rowHeight = Math.min(...this.rows().map((row) => row.getBoundingClientRect().height));
    }
    style.setProperty('--_nt-before', `${this.start * this.rowHeight}px`);
    style.setProperty('--_nt-after', `${after * this.rowHeight}px`);
  }

  private holdAnchor(): void {
    const { anchor, element } = this;
    if (anchor === 'end') {
      element.scrollTop = element.scrollHeight;
    } else if (anchor) {
      const top = (this.row(anchor.index)?.offsetTop ?? NaN) - anchor.offset;
      // Any write would stop a smooth scroll, so none is made for less than a pixel.
      if (Math.abs(top - element.scrollTop) > 1) element.scrollTop = top;
    }
  }

  /** `scrollIntoView` would move the page as well. */
  private reveal(index: number): void {
    const { element } = this;
    const row = this.row(index);
    if (!row) return;
    const lowest = row.offsetTop + row.offsetHeight - element.clientHeight;
    element.scrollTop = index && Math.min(topWithHeading(row), Math.max(element.scrollTop, lowest));
  }
}

/** Where a row begins. The first of a group begins with the heading. */
function topWithHeading(row: HTMLElement): number {
  const before = row.previousElementSibling as HTMLElement | null;
  return before?.matches('.nt-combobox-heading') ? before.offsetTop : row.offsetTop;
}
