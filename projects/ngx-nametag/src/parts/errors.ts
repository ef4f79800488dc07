import { ChangeDetectionStrategy, Component, ElementRef, computed, inject } from '@angular/core';
import { NONE } from 'ngx-nametag/helpers';
import { addPart } from './add-part';
import { injectField } from './inject-field';

/** Prints the default message of each error that no `nt-error` covers. */
@Component({
  selector: 'nt-errors',
  changeDetection: ChangeDetectionStrategy.OnPush,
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
    const field = this.field?.acting;
    const messages = field?.value?.errors.messages();
    // A ready-made control has one of these already, and the author may add another.
    const first = field?.parts().find((part) => part.role === 'errors');
    return messages?.length && first?.element === this.host ? messages : NONE;
  });

  private readonly host: HTMLElement = inject(ElementRef).nativeElement;

  constructor() {
    addPart(this.field, { role: 'errors', shown: () => this.messages().length > 0 });
  }
}
