import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { Field } from 'ngx-nametag/internal';
import { Selection } from './selection';

/** The chosen options of a multiple combobox, each with a remove button. */
@Component({
  selector: 'ul[ntChips]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Safari drops the role of a list that has no bullets.
  host: { class: 'nt-chips', role: 'list' },
  template: `
    @for (chip of chips(); track chip.key) {
      <li #item class="nt-chip">
        <bdi>{{ chip.name }}</bdi>
        @if (!field.readonly()) {
          <button
            type="button"
            class="nt-chip-remove"
            [attr.aria-label]="field.text('comboboxRemove', { name: chip.name })"
            [disabled]="field.disabled()"
            (click)="remove(chip.option, item)"
          >
            <svg aria-hidden="true" width="16" height="16" viewBox="0 0 16 16"><path d="m4 4 8 8m0-8-8 8" /></svg>
          </button>
        }
      </li>
    }
  `,
})
export class Chips<T> {
  readonly ntChips = input.required<Selection<T>>();
  readonly removed = output<T>();

  protected readonly field = inject(Field);
  /** Keyed by text, so that a chip keeps its focus when the app swaps its option for a copy. */
  protected readonly chips = computed(() => {
    const selection = this.ntChips();
    const seen = new Map<string, number>();
    return selection.chosen().map((option) => {
      const name = selection.display(option);
      seen.set(name, (seen.get(name) ?? 0) + 1);
      return { option, name, key: `${seen.get(name)} ${name}` };
    });
  });

  protected remove(option: T, item: Element): void {
    (item.nextElementSibling?.querySelector('button') ?? this.field.element)?.focus();
    this.removed.emit(option);
  }
}
