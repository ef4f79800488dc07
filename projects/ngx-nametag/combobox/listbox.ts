import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  inject,
  input,
  output,
} from '@angular/core';
import { ListState } from './list-state';
import { Selection } from './selection';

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
  template: `
    @let start = list().start();
    @for (option of list().rendered(); track list().start() + $index) {
      <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -- The input keeps the focus and takes the keys. -->
      <div
        role="option"
        class="nt-combobox-option"
        [id]="listId() + '-' + (start + $index)"
        [attr.aria-selected]="selection().has(option)"
        [attr.aria-setsize]="list().matches().length"
        [attr.aria-posinset]="start + $index + 1"
        [attr.data-active]="start + $index === list().active() ? '' : null"
        (click)="picked.emit(option)"
      >
        <bdi>{{ selection().display(option) }}</bdi>
      </div>
    }
  `,
})
export class Listbox<T> {
  readonly listId = input.required<string>();
  readonly list = input.required<ListState<T>>();
  readonly selection = input.required<Selection<T>>();
  readonly picked = output<T>();

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  /** The height of a row of one line. */
  private rowHeight = 0;
  /** The `start` that the DOM shows. */
  private start = 0;
  /** The row to hold still while the window moves, and how far below the top of the view it is. */
  private anchor?: { index: number; offset: number } | 'end';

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
    });
  }

  protected onScroll(): void {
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

  private rows(): HTMLElement[] {
    return Array.from(this.element.children) as HTMLElement[];
  }

  private row(index: number): HTMLElement | undefined {
    return this.rows()[index - this.start];
  }

  /** The option at a distance from the top of the whole list. */
  private indexAt(top: number): number {
    const rows = this.rows();
    const row = rows.find(({ offsetTop, offsetHeight }) => top < offsetTop + offsetHeight) ?? rows[rows.length - 1];
    const [above, below] = [top - row.offsetTop, top - row.offsetTop - row.offsetHeight];
    const beyond = above < 0 ? above / this.rowHeight : below >= 0 ? below / this.rowHeight + 1 : 0;
    return Math.max(0, this.start + rows.indexOf(row) + Math.floor(beyond));
  }

  private fillSpace(after: number): void {
    const { style } = this.element;
    if (this.start || after)
      this.rowHeight ||= Math.min(...this.rows().map((row) => row.getBoundingClientRect().height));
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
    element.scrollTop = index && Math.min(row.offsetTop, Math.max(element.scrollTop, lowest));
  }
}
