import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NONE } from '../form-state/validation-error';
import { Part } from './field-registry';
import { injectField } from './inject-field';
import { addPart } from './parts';

/** Prints the default message of each error that no `nt-error` covers. */
@Component({
  selector: 'nt-errors',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // For the reason that NtError gives.
  imports: [ReactiveFormsModule],
  template: `
    @for (message of messages(); track $index) {
      <span class="nt-error"
        ><span class="nt-error-prefix" [textContent]="field && field.text('errorPrefix') + ' '"></span
        ><span [textContent]="message + ' '"></span
      ></span>
    }
  `,
})
export class NtErrors {
  protected readonly field = injectField();
  protected readonly messages = computed((): readonly string[] => {
    const { field } = this;
    field?.track();
    // A ready-made control has one of these already, and the author may add another.
    const first = field?.parts.find((part) => part.role === 'errors' && !part.away);
    return (first === this.part && field?.errors?.messages()) || NONE;
  });

  private readonly part: Part = addPart(this.field, 'errors', () => !!this.messages().length);
}
