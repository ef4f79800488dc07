import { AfterViewChecked, ChangeDetectionStrategy, Component, LOCALE_ID, inject, input, output } from '@angular/core';
import { Field } from 'ngx-nametag/internal';
import { fingerprint } from './file-rules';
import { formatSize } from './format-size';

/** The chosen files, each with its size and a remove button. */
@Component({
  selector: 'ul[ntChosenFiles]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Safari drops the role of a list that has no bullets.
  host: { class: 'nt-file-list', role: 'list', '[attr.aria-label]': 'field.text("fileList")' },
  template: `
    @for (file of ntChosenFiles(); track fingerprint(file)) {
      <li #item class="nt-file-item">
        <span class="nt-file-name"
          ><bdi>{{ file.name }}</bdi></span
        >
        <span class="nt-file-size"
          ><bdi>{{ size(file) }}</bdi></span
        >
        @if (!field.readonly()) {
          <button
            type="button"
            class="nt-button"
            [attr.aria-label]="field.text('fileRemoveNamed', { name: file.name })"
            [disabled]="field.disabled()"
            (click)="remove(file, item)"
          >
            {{ field.text('fileRemove') }}
          </button>
        }
      </li>
    }
  `,
})
export class ChosenFiles implements AfterViewChecked {
  readonly ntChosenFiles = input.required<readonly File[]>();
  readonly removed = output<File>();

  protected readonly field = inject(Field);
  protected readonly fingerprint = fingerprint;
  private readonly locale = inject(LOCALE_ID);
  /** Removed, but on the page until the next render. A quick second key press must not send the focus to one. */
  private readonly leaving = new Set<Element>();

  ngAfterViewChecked(): void {
    this.leaving.clear();
  }

  protected size(file: File): string {
    return formatSize(file.size, this.locale);
  }

  protected remove(file: File, item: Element): void {
    const items = [...(item.parentElement?.children ?? [])].filter((other) => !this.leaving.has(other));
    const index = items.indexOf(item);
    const neighbour: Element | undefined = items[index + 1] ?? items[index - 1];
    this.leaving.add(item);
    (neighbour?.querySelector('button') ?? this.field.element)?.focus();
    this.removed.emit(file);
  }
}
