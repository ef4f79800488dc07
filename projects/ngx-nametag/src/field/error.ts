import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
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
  host: { '[attr.hidden]': 'shown() ? null : ""' },
})
export class NtError {
  /** The error that this is the message for. Without one, it stands for every error of the field. */
  readonly kind = input<string | null>();

  protected readonly field = injectField();
  protected readonly shown = computed(() => {
    const { field } = this;
    field?.track();
    const { errors, state } = field ?? {};
    const kind = this.kind();
    // With no forms binding, the app shows an error by rendering it.
    return !!(kind
      ? errors?.shown().some((error) => error.kind === normalizeKind(kind))
      : !state?.directive || errors?.shown().length);
  });

  constructor() {
    addPart(this.field, 'error', this.shown, this.kind);
  }
}
