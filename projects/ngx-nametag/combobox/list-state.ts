import { Signal, WritableSignal, computed, linkedSignal, signal } from '@angular/core';
import { OptionList } from 'ngx-nametag/internal';

/** How many options are in the DOM at once. */
export const WINDOW = 60;

const PAGE = 10;

/** Rendered options that follow one another in one group. */
export interface Section<T> {
  /** The heading, or '' for options that have none. */
  readonly group: string;
  /** How many groups come before it. Elements go by place, so a search rewrites them rather than making new ones. */
  readonly place: number;
  readonly rows: Row<T>[];
}

interface Row<T> {
  readonly option: T;
  /** How many matches come before it. */
  readonly index: number;
  /** How many of its group come before it. */
  readonly place: number;
}

/**
 * Which option is active, and which are rendered.
 *
 * The CDK's key managers need an object for each option, and here most options are never rendered.
 */
export class ListState<T> {
  readonly open = signal(false);
  /** The option that Enter would choose, or -1. It follows its option into a new list. */
  readonly active: WritableSignal<number>;
  /** The index of the first rendered option. */
  readonly start = computed(() => Math.max(0, Math.min(this.middle() - WINDOW / 2, this.matches().length - WINDOW)));
  readonly rendered = computed(() => this.matches().slice(this.start(), this.start() + WINDOW));
  readonly sections = computed(() => this.toSections());
  /** An option that the list has yet to scroll to. */
  readonly toReveal = signal<number | null>(null);

  private readonly middle = signal(0);

  constructor(
    readonly matches: Signal<readonly T[]>,
    readonly options: OptionList<T>,
  ) {
    this.active = linkedSignal<readonly T[], number>({
      source: matches,
      computation: (_, last) => (last && last.value >= 0 ? this.indexOf(options.value(last.source[last.value])) : -1),
    });
  }

  /** The place of the option that has this value, or -1. */
  indexOf(value: unknown): number {
    return this.matches().findIndex((option) => this.options.same(this.options.value(option), value));
  }

  isRendered(index: number): boolean {
    return index >= this.start() && index < this.start() + this.rendered().length;
  }

  /** Renders the options on either side of this one. */
  centre(index: number): void {
    this.middle.set(index);
  }

  /** Makes an option active and brings it into view. With -1 none is, and the list returns to its top. */
  activate(index: number): void {
    const shown = Math.max(index, 0);
    this.active.set(index);
    if (!this.isRendered(shown)) this.centre(shown);
    this.toReveal.set(shown);
  }

  /** Moves the active option for a key, and says whether the key was one for that. */
  move(key: string): boolean {
    const index = destination(key, this.active(), this.matches().length);
    if (index !== undefined) this.activate(index);
    return index !== undefined;
  }

  /** It counts from the top of the list, so that a section and a row keep their numbers as the window moves. */
  private toSections(): Section<T>[] {
    const sections: Section<T>[] = [];
    const start = this.start();
    let groupStart = 0;
    this.matches()
      .slice(0, start + WINDOW)
      .forEach((option, index) => {
        const group = this.options.group(option);
        if (sections.at(-1)?.group !== group) {
          groupStart = index;
          sections.push({ group, place: sections.length, rows: [] });
        }
        if (index >= start) sections.at(-1)?.rows.push({ option, index, place: index - groupStart });
      });
    return sections.filter(({ rows }) => rows.length);
  }
}

function destination(key: string, active: number, count: number): number | undefined {
  if (!count) return undefined;
  switch (key) {
    case 'ArrowDown':
      return (active + 1) % count;
    case 'ArrowUp':
      return (active > 0 ? active : count) - 1;
    case 'PageDown':
      return Math.min(active + PAGE, count - 1);
    case 'PageUp':
      return Math.max(active - PAGE, 0);
    // Until an option is active, these two belong to the caret.
    case 'Home':
      return active < 0 ? undefined : 0;
    case 'End':
      return active < 0 ? undefined : count - 1;
    default:
      return undefined;
  }
}
