import { ElementRef, afterRenderEffect, inject, signal } from '@angular/core';
import { NONE } from 'ngx-nametag/helpers';
import { shownErrors } from './foreign-text';
import { ProblemSource } from './source';

/** Whether a source's errors are beside its control, or will be once the app has shown that. */
export function isShownInPlace(source: ProblemSource, canAsk: boolean): boolean {
  const kind = source.kind();
  const element = source.place()?.element;
  if (kind === 'foreign') return !!element && shownErrors(element).length > 0;
  return kind === 'field' || (kind === 'absent' && canAsk);
}

/**
 * Prints at the end of a form that has no summary the errors that nothing else on the page shows.
 * Without it, someone who has no screen reader would press the button and see nothing happen.
 */
export class FormNotice {
  /** Each is printed until it is put right. */
  readonly sources = signal<readonly ProblemSource[]>(NONE);

  private readonly form: HTMLFormElement = inject(ElementRef).nativeElement;
  private printed: readonly Element[] = NONE;

  /** @param isDue Whether the form still shows the problems of its last submit. */
  constructor(isDue: () => boolean) {
    afterRenderEffect(() => {
      const lines = this.sources().flatMap((source) => source.lines());
      if (lines.length && !isDue()) this.sources.set(NONE);
      this.print(isDue() ? lines : NONE);
    });
  }

  private print(lines: readonly string[]): void {
    const { form } = this;
    for (const element of this.printed) element.remove();
    // The app may print it already.
    const missing = lines.filter((line) => !form.textContent.includes(line));
    this.printed = missing.map((line) => {
      const element = form.appendChild(form.ownerDocument.createElement('p'));
      element.className = 'nt-error nt-form-error';
      element.textContent = line;
      return element;
    });
  }
}
