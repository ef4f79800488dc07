import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { addPart, injectField } from './inject-field';

/** An error message in the author's own words. */
@Component({
  selector: 'nt-error',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Orca says nothing of `aria-invalid` on a radio, select or switch, so the text itself has to.
  template: `<span class="nt-visually-hidden">{{ field?.text('errorPrefix') }}</span
    >&ngsp;<ng-content />`,
  host: { '[attr.hidden]': 'shown() ? null : ""' },
})
export class NtError {
  /** The error that this is the message for. Without one, it stands for every error of the field. */
  readonly kind = input<string | null>();

  protected readonly field = injectField('nt-error');
  protected readonly shown = computed(() => {
    const { field } = this;
    field?.track();
    return (field?.errors ?? field?.group?.errors)?.shows(this.kind()) ?? !this.kind();
  });

  constructor() {
    addPart(this.field, 'error', this.shown, this.kind);
  }
}
