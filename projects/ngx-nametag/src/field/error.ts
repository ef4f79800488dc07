import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { normalizeKind } from '../form-state/validation-error';
import { injectField } from './inject-field';
import { addPart } from './parts';

/** An error message in the author's own words. */
@Component({
  selector: 'nt-error',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // With no directive in scope, Angular would compile this to other element instructions, which every app would bundle too.
  imports: [ReactiveFormsModule],
  // Orca says nothing of `aria-invalid` on a radio, select or switch, so the text itself has to.
  template: `<span class="nt-error-prefix" [textContent]="field && field.text('errorPrefix') + ' '"></span
    ><ng-content />`,
})
export class NtError {
  /** The error that this is the message for. Without one, it stands for every error of the field. */
  readonly kind = input('', { transform: (kind: string | null | undefined) => normalizeKind(kind ?? '') });

  protected readonly field = injectField();

  constructor() {
    const { field, kind } = this;
    const shown = (): boolean => {
      const errors = field?.errors?.shown();
      // With no forms binding, the app shows an error by rendering it.
      return !!(kind() ? errors?.some((error) => error.kind === kind()) : !field?.state?.directive || errors?.length);
    };
    addPart(field, 'error', shown, kind);
  }
}
