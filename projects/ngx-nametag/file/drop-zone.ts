import { Directive, ElementRef, NgZone, afterNextRender, inject, input, output } from '@angular/core';
import type { Offer } from './file-rules';

/**
 * Takes files that are dropped on its element, and marks it `data-dragging` while they hover.
 *
 * The listeners are native: `dragover` should not start change detection, and a drop from before
 * hydration, which the native input has taken already, should not be replayed.
 */
@Directive({ selector: '[ntDropZone]' })
export class DropZone {
  /** Whether it takes files. */
  readonly ntDropZone = input.required<boolean>();
  readonly dropped = output<Offer>();

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);

  constructor() {
    afterNextRender(() => {
      for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
        this.element.addEventListener(type, (event) => this.handle(event));
      }
    });
  }

  private handle(event: DragEvent): void {
    const { dataTransfer: transfer, type } = event;
    if (!transfer?.files?.length && !transfer?.types?.includes('Files')) return;
    // Left alone, the browser would open the file in place of the form.
    event.preventDefault();
    const open = this.ntDropZone();
    const hovering = type === 'dragenter' || type === 'dragover';
    this.element.toggleAttribute('data-dragging', open && hovering);
    if (hovering) transfer.dropEffect = open ? 'copy' : 'none';
    if (open && type === 'drop') this.zone.run(() => this.dropped.emit(readOffer(transfer)));
  }
}

/** A dropped folder is listed among the files, and only its item tells it apart. */
function readOffer(transfer: DataTransfer): Offer {
  const items = Array.from(transfer.items ?? []).filter((item) => item.kind === 'file');
  const [files, folders]: File[][] = [[], []];
  Array.from(transfer.files).forEach((file, i) =>
    (items[i]?.webkitGetAsEntry?.()?.isDirectory ? folders : files).push(file),
  );
  return { files, folders };
}
