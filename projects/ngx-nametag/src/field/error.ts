import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { normalizeKind } from '../form-state/validation-error';
import { ErrorPrefix } from './error-prefix';
import { injectField } from './inject-field';
import { addPart } from './parts';

/** An error message in the author's own words. */
@Component({
  selector: 'nt-error',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ErrorPrefix],
  template: `<span ntErrorPrefix></span>&ngsp;<ng-content />`,
  host: { '[hidden]': '!shown()' },
})
export class NtError {
  /** The error that this is the message for. Without one, it stands for every error of the field. */
  readonly kind = input<string | null>();

  private readonly field = injectField();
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
