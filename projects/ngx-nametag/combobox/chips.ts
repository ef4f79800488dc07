import { ChangeDetectionStrategy, Component, Signal, computed, inject, input, output, signal } from '@angular/core';
import { Choice, Field } from 'ngx-nametag/internal';

/** A choice, with the name that it shows. */
export interface Chip {
  readonly choice: Choice;
  readonly name: string;
}

/** Long enough for a browser to tell a screen reader where focus is. */
const LINGER_MS = 200;

/**
 * The chips on the page, which may lag behind the model. If Orca hears that the focused button
 * has gone before it hears of the focus, it moves to the input in silence, and stays in browse mode.
 */
export class ShownChips {
  readonly current = computed(() => this.lingering() ?? this.chips());

  private readonly lingering = signal<readonly Chip[] | null>(null);

  constructor(private readonly chips: Signal<readonly Chip[]>) {}

  /** Keeps the present chips for a moment. */
  linger(): void {
    this.lingering.set(this.chips());
    setTimeout(() => this.lingering.set(null), LINGER_MS);
  }
}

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
            (click)="remove(chip.choice, item, $event)"
          >
            <svg aria-hidden="true" width="16" height="16" viewBox="0 0 16 16"><path d="m4 4 8 8m0-8-8 8" /></svg>
          </button>
        }
      </li>
    }
  `,
})
export class Chips {
  readonly ntChips = input.required<readonly Chip[]>();
  /** Emits before a removal by keyboard that takes focus to the input. */
  readonly leaving = output();
  readonly removed = output<Choice>();

  protected readonly field = inject(Field);
  /** Keyed by text, so that a chip keeps its focus when the app swaps its option for a copy. */
  protected readonly chips = computed(() => {
    const seen = new Map<string, number>();
    return this.ntChips().map(({ choice, name }) => {
      seen.set(name, (seen.get(name) ?? 0) + 1);
      return { choice, name, key: `${seen.get(name)} ${name}` };
    });
  });

  protected remove(choice: Choice, item: Element, event: MouseEvent): void {
    const next = item.nextElementSibling?.querySelector('button');
    const isByKeyboard = event.isTrusted && event.detail === 0;
    (next ?? this.field.element)?.focus();
    if (!next && isByKeyboard) this.leaving.emit();
    this.removed.emit(choice);
  }
}
