import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { NONE } from 'ngx-nametag/helpers';
import { GROUPS_AROUND, classicGroupsAround, errorsOf } from '../binding/models';
import { isBuiltIn, normalizeKind } from '../binding/validation-error';
import { GroupError } from '../field/part';
import { addPart } from './add-part';
import { injectField } from './inject-field';

/** An error message in the author's own words. */
@Component({
  selector: 'nt-error',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Orca says nothing of `aria-invalid` on a radio, select or switch, so the text itself has to.
  template: `<span class="nt-error-prefix" [textContent]="field && field.text('errorPrefix') + ' '"></span
    ><ng-content />`,
})
export class NtError {
  /**
   * The error that this is the message for. Without one, it stands for every error of the field.
   * A kind of the app's own is also looked for in the groups around the field.
   */
  readonly kind = input('', { transform: (kind: string | null | undefined) => normalizeKind(kind ?? '') });

  protected readonly field = injectField();

  private readonly groupsAround = inject(GROUPS_AROUND, { optional: true }) ?? classicGroupsAround;

  constructor() {
    addPart(this.field, {
      role: 'error',
      kind: this.kind,
      shown: computed(() => this.isShown()),
      groupErrors: () => this.groupErrors(),
    });
  }

  private isShown(): boolean {
    const field = this.field?.acting;
    const errors = field?.value?.errors.shown() ?? NONE;
    if (this.kind()) return errors.some((error) => error.kind === this.kind());
    // With no forms binding, the app shows an error by rendering it.
    return !field?.isBound() || errors.length > 0;
  }

  private groupErrors(): readonly GroupError[] {
    const kind = this.kind();
    // A group's `required` or `minLength` is about the group, and would be wrong on a field.
    if (!kind || isBuiltIn(kind)) return NONE;
    const models = this.field?.acting.models() ?? NONE;
    return models
      .flatMap(this.groupsAround)
      .flatMap((group) => errorsOf(group).map((error) => ({ group, error })))
      .filter(({ error }) => error.kind === kind);
  }
}
